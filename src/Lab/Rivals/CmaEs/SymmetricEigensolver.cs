using System.Runtime.CompilerServices;

namespace Gsa.Gen.Rivals;

/// <summary>
/// Eigenvalues and eigenvectors by Householder reduction and implicit QR steps with Wilkinson's shift. Unlike a library's,
/// it allocates nothing, and its bits depend on no global setting.
/// </summary>
internal sealed class SymmetricEigensolver(int size)
{
    private const double Epsilon = 2.220446049250313e-16;

    /// <summary>Two or three steps find a value; the cap only ends the loop on a matrix that holds NaN.</summary>
    private const int MostStepsPerValue = 30;

    private readonly double[] _matrix = new double[size * size];
    private readonly double[] _vectors = new double[size * size];
    private readonly double[] _diagonal = new double[size];
    private readonly double[] _offDiagonal = new double[size];
    private readonly double[] _scratch = new double[size];

    /// <summary>In no particular order.</summary>
    public Span<double> Values => _diagonal;

    /// <summary>One unit vector after another, in the order of the values.</summary>
    public ReadOnlySpan<double> Vectors => _vectors;

    public void Solve(ReadOnlySpan<double> matrix)
    {
        matrix.CopyTo(_matrix);
        Array.Clear(_vectors);
        for (int k = 0; k < size; k++)
        {
            VectorAt(k)[k] = 1;
        }

        for (int k = 0; k < size; k++)
        {
            _diagonal[k] = _matrix[(k * size) + k];
            _offDiagonal[k] = k + 1 < size ? Reflect(k) : 0;
        }

        for (int last = size - 1, steps = 0; last > 0 && steps < MostStepsPerValue * size;)
        {
            int first = last;
            while (first > 0 && !IsSplitAfter(first - 1))
            {
                first--;
            }

            if (first == last)
            {
                last--;
            }
            else
            {
                ChaseBulge(first, last);
                steps++;
            }
        }
    }

    private Span<double> VectorAt(int k) => _vectors.AsSpan(k * size, size);

    private bool IsSplitAfter(int k) =>
        Math.Abs(_offDiagonal[k]) <= Epsilon * (Math.Abs(_diagonal[k]) + Math.Abs(_diagonal[k + 1]));

    /// <summary>Clears row k beyond its first element after the diagonal, and returns what that element becomes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Reflect(int k)
    {
        int rest = size - k - 1;
        Span<double> normal = _matrix.AsSpan((k * size) + k + 1, rest), corner = _matrix.AsSpan(((k + 1) * size) + k + 1);
        double length = Math.CopySign(Math.Sqrt(Rows.Dot(normal, normal)), normal[0]);
        if (Math.Abs(length) < 1e-150)
        {
            return 0;
        }

        // With a normal of length √2, the reflection is I − normal · normalᵀ.
        normal[0] += length;
        Rows.Scale(normal, 1 / Math.Sqrt(length * normal[0]));
        Span<double> image = _scratch.AsSpan(0, rest);
        image.Clear();
        Rows.AddCombination(image, normal, corner, size);
        Rows.Add(image, -Rows.Dot(image, normal) / 2, normal);
        for (int row = 0; row < rest; row++)
        {
            Rows.Add(corner.Slice(row * size, rest), -normal[row], image);
            Rows.Add(corner.Slice(row * size, rest), -image[row], normal);
        }

        Array.Clear(_scratch);
        Rows.AddCombination(_scratch, normal, _vectors.AsSpan((k + 1) * size), size);
        for (int row = 0; row < rest; row++)
        {
            Rows.Add(VectorAt(k + 1 + row), -normal[row], _scratch);
        }

        return -length;
    }

    /// <summary>One QR step on a block of the tridiagonal matrix that has no split.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ChaseBulge(int first, int last)
    {
        Span<double> diagonal = _diagonal, off = _offDiagonal;
        double halfGap = (diagonal[last - 1] - diagonal[last]) / 2, square = off[last - 1] * off[last - 1];
        double shift = diagonal[last] - (square / (halfGap + Math.CopySign(Math.Sqrt((halfGap * halfGap) + square), halfGap)));
        double lead = diagonal[first] - shift, bulge = off[first];
        for (int k = first; k < last; k++)
        {
            double length = Math.Sqrt((lead * lead) + (bulge * bulge));
            (double cos, double sin) = length > 0 ? (lead / length, bulge / length) : (1, 0);
            if (k > first)
            {
                off[k - 1] = length;
            }

            double gap = diagonal[k + 1] - diagonal[k], transfer = sin * ((sin * gap) + (2 * cos * off[k]));
            diagonal[k] += transfer;
            diagonal[k + 1] -= transfer;
            lead = off[k] = (cos * sin * gap) + (((cos * cos) - (sin * sin)) * off[k]);
            if (k + 1 < last)
            {
                bulge = sin * off[k + 1];
                off[k + 1] *= cos;
            }

            Rows.Rotate(VectorAt(k), VectorAt(k + 1), cos, sin);
        }
    }
}
