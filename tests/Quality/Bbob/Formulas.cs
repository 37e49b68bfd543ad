using System.Runtime.Intrinsics;

namespace Gsa.Gen.Quality;

/// <summary>The value at a transformed, <see cref="Padded"/> point, which it may overwrite.</summary>
internal delegate double Formula(Span<double> z);

/// <summary>The BBOB functions' formulas. Each is least, at 0, where z is 0.</summary>
internal sealed class Formulas(int dimension)
{
    /// <summary>The coordinate at which Schwefel's function is least, in hundreds.</summary>
    public const double SchwefelOptimum = 4.2096874637;

    /// <summary>The centre of the better of Lunacek's two funnels.</summary>
    public const double LunacekCentre = 2.5;

    private readonly Vector256<double>[] _ramp = Padded.Of(Transformations.Ramp(dimension));
    private readonly double[] _stretches = Transformations.Stretches(dimension, 10);
    private readonly double _katsuuraPower = 10 / Math.Pow(dimension, 1.2);

    public static double Sphere(Span<double> z)
    {
        Vector256<double> sum = default;
        foreach (Vector256<double> vector in Padded.Vectors(z))
        {
            sum += vector * vector;
        }

        return Vector256.Sum(sum);
    }

    public static double Rastrigin(Span<double> z) => Sphere(z) + Ripples(z);

    public static double Sector(Span<double> z) => Math.Pow(Transformations.OscillateValue(Sphere(z)), 0.9);

    public static double Discus(Span<double> z) => (1e6 * TakeFirstSquare(z)) + Sphere(z);

    public static double BentCigar(Span<double> z) => TakeFirstSquare(z) + (1e6 * Sphere(z));

    public static double SharpRidge(Span<double> z) => TakeFirstSquare(z) + (100 * Math.Sqrt(Sphere(z)));

    /// <summary>Falls towards 0 from below, and is flat beyond.</summary>
    public static double Slope(Span<double> z)
    {
        double sum = 0;
        foreach (double coordinate in z)
        {
            sum += Math.Max(0, -coordinate);
        }

        return sum;
    }

    public static Formula StepEllipsoid(Transformation afterRounding) => z =>
    {
        double slope = Math.Abs(z[0]) / 1e4;
        foreach (ref double coordinate in z)
        {
            coordinate = Math.Abs(coordinate) > 0.5 ? Math.Floor(0.5 + coordinate) : Math.Floor(0.5 + (10 * coordinate)) / 10;
        }

        afterRounding(z);
        return 0.1 * Math.Max(slope, Sphere(z));
    };

    public double Rosenbrock(Span<double> z)
    {
        double sum = 0;
        for (int d = 0; d < dimension - 1; d++)
        {
            sum += RosenbrockTerm(z[d], z[d + 1]);
        }

        return sum;
    }

    public double DifferentPowers(Span<double> z)
    {
        Span<Vector256<double>> vectors = Padded.Vectors(z);
        Vector256<double> sum = default;
        for (int index = 0; index < vectors.Length; index++)
        {
            sum += vectors[index] * vectors[index] * Power(Vector256.Abs(vectors[index]), _ramp[index] * 4);
        }

        return Math.Sqrt(Vector256.Sum(sum));
    }

    /// <summary>As cos(2π3ᵏ(z + ½)) + 1 is 2 sin²(π3ᵏz), one sine and the triple-angle rule give all twelve terms.</summary>
    public double Weierstrass(Span<double> z)
    {
        Vector256<double> sum = default;
        foreach (Vector256<double> vector in Padded.Vectors(z))
        {
            Vector256<double> sine = Vector256.Sin(vector * Math.PI);
            double weight = 2;
            for (int k = 0; k < 12; k++, weight /= 2)
            {
                Vector256<double> square = sine * sine;
                sum += square * weight;
                sine *= Vector256.Create(3.0) - (square * 4);
            }
        }

        double mean = Vector256.Sum(sum) / dimension;
        return 10 * mean * mean * mean;
    }

    public double Schaffer(Span<double> z)
    {
        for (int d = 0; d < dimension; d++)
        {
            z[d] = d + 1 < dimension ? (z[d] * z[d]) + (z[d + 1] * z[d + 1]) : 0;
        }

        Vector256<double> sum = default;
        foreach (Vector256<double> square in Padded.Vectors(z))
        {
            Vector256<double> sine = Vector256.Sin(Power(square, Vector256.Create(0.1)) * 50);
            sum += Vector256.Sqrt(Vector256.Sqrt(square)) * (Vector256<double>.One + (sine * sine));
        }

        return Square(Vector256.Sum(sum) / (dimension - 1));
    }

    public double GriewankRosenbrock(Span<double> z)
    {
        for (int d = 0; d < dimension; d++)
        {
            z[d] = d + 1 < dimension ? RosenbrockTerm(z[d], z[d + 1]) : 0;
        }

        Vector256<double> sum = default;
        foreach (Vector256<double> term in Padded.Vectors(z))
        {
            sum += (term / 4000) + (Vector256<double>.One - Vector256.Cos(term));
        }

        return 10 * Vector256.Sum(sum) / (dimension - 1);
    }

    public double Schwefel(Span<double> z)
    {
        double penalty = 0;
        for (int d = dimension - 1; d >= 0; d--)
        {
            z[d] = 100 * ((_stretches[d] * (z[d] + (d > 0 ? z[d - 1] / 4 : 0))) + SchwefelOptimum);
            penalty += Square(Math.Max(0, Math.Abs(z[d]) - 500));
        }

        Vector256<double> sum = default;
        foreach (Vector256<double> vector in Padded.Vectors(z))
        {
            sum += vector * Vector256.Sin(Vector256.Sqrt(Vector256.Abs(vector)));
        }

        return (418.9828872724339 - (Vector256.Sum(sum) / dimension) + penalty) / 100;
    }

    public double Katsuura(Span<double> z)
    {
        foreach (ref Vector256<double> vector in Padded.Vectors(z))
        {
            Vector256<double> scaled = vector, sum = default;
            double weight = 0.5;
            for (int j = 0; j < 32; j++, weight /= 2)
            {
                scaled += scaled;
                sum += Vector256.Abs(scaled - Vector256.Round(scaled)) * weight;
            }

            vector = sum;
        }

        double product = 1;
        for (int d = 0; d < dimension; d++)
        {
            product *= 1 + ((d + 1) * z[d]);
        }

        return 10 * (Math.Pow(product, _katsuuraPower) - 1) / Square(dimension);
    }

    public Formula Lunacek(Transformation beforeRipples)
    {
        double flatness = 1 - (1 / ((2 * Math.Sqrt(dimension + 20)) - 8.2));
        double distance = LunacekCentre + Math.Sqrt((Square(LunacekCentre) - 1) / flatness);
        return z =>
        {
            double other = 0;
            foreach (double coordinate in z[..dimension])
            {
                other += Square(coordinate + distance);
            }

            double funnels = Math.Min(Sphere(z), dimension + (flatness * other));
            beforeRipples(z);
            return funnels + Ripples(z);
        };
    }

    private static double Square(double value) => value * value;

    private static double RosenbrockTerm(double z, double next) => (100 * Square((z * (z + 2)) - next)) + (z * z);

    private static double TakeFirstSquare(Span<double> z)
    {
        double square = Square(z[0]);
        z[0] = 0;
        return square;
    }

    private static double Ripples(Span<double> z)
    {
        Vector256<double> sum = default;
        foreach (Vector256<double> vector in Padded.Vectors(z))
        {
            sum += Vector256<double>.One - Vector256.Cos(vector * Math.Tau);
        }

        return 10 * Vector256.Sum(sum);
    }

    /// <summary>A base of 0 is taken as nearly 0, which keeps the logarithm finite.</summary>
    private static Vector256<double> Power(Vector256<double> value, Vector256<double> exponent) =>
        Vector256.Exp(exponent * Vector256.Log(value + Vector256.Create(1e-70)));
}
