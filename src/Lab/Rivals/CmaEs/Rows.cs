using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gsa.Gen.Rivals;

/// <summary>Arithmetic on the rows of a matrix. Nothing is summed across lanes, so the bits are alike at any width.</summary>
internal static class Rows
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Scale(Span<double> row, double factor)
    {
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(row);
        foreach (ref Vector<double> vector in vectors)
        {
            vector *= factor;
        }

        foreach (ref double value in row[(vectors.Length * Vector<double>.Count)..])
        {
            value *= factor;
        }
    }

    /// <summary>row += factor · other.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Add(Span<double> row, double factor, ReadOnlySpan<double> other)
    {
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(row);
        ReadOnlySpan<Vector<double>> others = MemoryMarshal.Cast<double, Vector<double>>(other);
        for (int index = 0; index < vectors.Length; index++)
        {
            vectors[index] += others[index] * factor;
        }

        for (int index = vectors.Length * Vector<double>.Count; index < row.Length; index++)
        {
            row[index] += other[index] * factor;
        }
    }

    /// <summary>row += Σ factors[k] · (row k of a matrix whose rows start <paramref name="stride"/> apart).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddCombination(Span<double> row, ReadOnlySpan<double> factors, ReadOnlySpan<double> matrix, int stride)
    {
        int column = 0;
        for (; column + Vector<double>.Count <= row.Length; column += Vector<double>.Count)
        {
            var sum = new Vector<double>(row[column..]);
            for (int k = 0; k < factors.Length; k++)
            {
                sum += new Vector<double>(matrix.Slice((k * stride) + column, Vector<double>.Count)) * factors[k];
            }

            sum.CopyTo(row[column..]);
        }

        for (; column < row.Length; column++)
        {
            double sum = row[column];
            for (int k = 0; k < factors.Length; k++)
            {
                sum += matrix[(k * stride) + column] * factors[k];
            }

            row[column] = sum;
        }
    }

    /// <summary>Turns two rows in their plane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Rotate(Span<double> first, Span<double> second, double cos, double sin)
    {
        Span<Vector<double>> x = MemoryMarshal.Cast<double, Vector<double>>(first);
        Span<Vector<double>> y = MemoryMarshal.Cast<double, Vector<double>>(second);
        for (int index = 0; index < x.Length; index++)
        {
            (x[index], y[index]) = ((x[index] * cos) + (y[index] * sin), (y[index] * cos) - (x[index] * sin));
        }

        for (int index = x.Length * Vector<double>.Count; index < first.Length; index++)
        {
            (double a, double b) = (first[index], second[index]);
            (first[index], second[index]) = ((a * cos) + (b * sin), (b * cos) - (a * sin));
        }
    }

    public static double Dot(ReadOnlySpan<double> first, ReadOnlySpan<double> second)
    {
        double sum = 0;
        for (int index = 0; index < first.Length; index++)
        {
            sum += first[index] * second[index];
        }

        return sum;
    }
}
