using System.Runtime.Intrinsics;

namespace Gsa.Gen.Quality;

/// <summary>Changes a <see cref="Padded"/> point in place.</summary>
internal delegate void Transformation(Span<double> z);

/// <summary>The transformations of the search space from which the BBOB functions are composed.</summary>
internal static class Transformations
{
    /// <summary>Evenly spaced numbers from 0 to 1.</summary>
    public static double[] Ramp(int count) => [.. Enumerable.Range(0, count).Select(index => index / (count - 1.0))];

    /// <summary>The diagonal of Λ^α, which gives a sum of squares the condition α.</summary>
    public static double[] Stretches(int dimension, double condition) =>
        [.. Ramp(dimension).Select(share => Math.Pow(condition, share / 2))];

    public static Transformation Subtract(IEnumerable<double> origin)
    {
        Vector256<double>[] offsets = Padded.Of(origin);
        return z =>
        {
            Span<Vector256<double>> vectors = Padded.Vectors(z);
            for (int index = 0; index < vectors.Length; index++)
            {
                vectors[index] -= offsets[index];
            }
        };
    }

    public static Transformation Scale(IEnumerable<double> diagonal)
    {
        Vector256<double>[] factors = Padded.Of(diagonal);
        return z =>
        {
            Span<Vector256<double>> vectors = Padded.Vectors(z);
            for (int index = 0; index < vectors.Length; index++)
            {
                vectors[index] *= factors[index];
            }
        };
    }

    /// <summary>The linear map that takes each axis to its row of <paramref name="images"/>.</summary>
    public static Transformation Linear(double[][] images)
    {
        int dimension = images.Length;
        Vector256<double>[][] rows = [.. images.Select(Padded.Of)];
        Vector256<double>[] byBlock = [.. Enumerable.Range(0, rows[0].Length).SelectMany(block => rows.Select(r => r[block]))];
        return z =>
        {
            Span<double> x = stackalloc double[dimension];
            z[..dimension].CopyTo(x);
            Span<Vector256<double>> vectors = Padded.Vectors(z);
            for (int block = 0; block < vectors.Length; block++)
            {
                ReadOnlySpan<Vector256<double>> column = byBlock.AsSpan(block * dimension, x.Length);
                Vector256<double> sum = default;
                for (int d = 0; d < x.Length; d++)
                {
                    sum += column[d] * x[d];
                }

                vectors[block] = sum;
            }
        };
    }

    /// <summary>Several linear maps, first to last, multiplied out into one.</summary>
    public static Transformation Product(int dimension, params Transformation[] factors) =>
        Linear([.. Enumerable.Range(0, dimension).Select(axis =>
        {
            double[] image = new double[Padded.Length(dimension)];
            image[axis] = 1;
            Array.ForEach(factors, factor => factor(image));
            return image;
        })]);

    /// <summary>T_osz: smooth ripples at every scale.</summary>
    public static void Oscillate(Span<double> z)
    {
        foreach (ref Vector256<double> vector in Padded.Vectors(z))
        {
            Vector256<double> isPositive = Vector256.GreaterThan(vector, default);
            Vector256<double> log = Vector256.Log(OneUnless(~Vector256.IsZero(vector), Vector256.Abs(vector)));
            Vector256<double> first = Vector256.ConditionalSelect(isPositive, log * 10, log * 5.5);
            Vector256<double> second = Vector256.ConditionalSelect(isPositive, log * 7.9, log * 3.1);
            vector *= Vector256.Exp((Vector256.Sin(first) + Vector256.Sin(second)) * 0.049);
        }
    }

    /// <summary>T_osz of a number that is not negative.</summary>
    public static double OscillateValue(double value)
    {
        double log = Math.Log(value);
        return value > 0 ? value * Math.Exp(0.049 * (Math.Sin(10 * log) + Math.Sin(7.9 * log))) : 0;
    }

    /// <summary>T_asy^β: positive coordinates grow faster than negative ones, and later coordinates more so.</summary>
    public static Transformation Skew(int dimension, double beta)
    {
        Vector256<double>[] strengths = Padded.Of(Ramp(dimension).Select(share => beta * share));
        return z =>
        {
            Span<Vector256<double>> vectors = Padded.Vectors(z);
            for (int index = 0; index < vectors.Length; index++)
            {
                Vector256<double> positive = OneUnless(Vector256.GreaterThan(vectors[index], default), vectors[index]);
                vectors[index] *= Vector256.Exp(strengths[index] * Vector256.Sqrt(positive) * Vector256.Log(positive));
            }
        };
    }

    /// <summary>Multiplies each coordinate that has the sign of its side. A side of 0 leaves it alone.</summary>
    public static Transformation Steepen(IEnumerable<double> sides, double factor)
    {
        Vector256<double>[] signs = Padded.Of(sides);
        return z =>
        {
            Span<Vector256<double>> vectors = Padded.Vectors(z);
            for (int index = 0; index < vectors.Length; index++)
            {
                Vector256<double> isOnSide = Vector256.GreaterThan(vectors[index] * signs[index], default);
                vectors[index] *= OneUnless(isOnSide, Vector256.Create(factor));
            }
        };
    }

    private static Vector256<double> OneUnless(Vector256<double> mask, Vector256<double> value) =>
        Vector256.ConditionalSelect(mask, value, Vector256<double>.One);
}
