using static Gsa.Gen.Problems.Arithmetic;

namespace Gsa.Gen.Problems;

/// <summary>Functions 1 to 13, in the textbook order of operations: published tables show their rounding floors.</summary>
internal static class ScalableFormulas
{
    public static double Sphere(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += value * value;
        }

        return sum;
    }

    public static double Schwefel222(ReadOnlySpan<double> x)
    {
        double sum = 0, product = 1;
        foreach (double value in x)
        {
            sum += Math.Abs(value);

            // A product that has overflowed must still fall to 0, not to NaN.
            product = value == 0 ? 0 : product * Math.Abs(value);
        }

        return sum + product;
    }

    public static double Schwefel12(ReadOnlySpan<double> x)
    {
        double sum = 0, partial = 0;
        foreach (double value in x)
        {
            partial += value;
            sum += partial * partial;
        }

        return sum;
    }

    public static double Schwefel221(ReadOnlySpan<double> x)
    {
        double largest = 0;
        foreach (double value in x)
        {
            largest = Math.Max(largest, Math.Abs(value));
        }

        return largest;
    }

    public static double Rosenbrock(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < x.Length - 1; i++)
        {
            sum += 100 * Square(x[i + 1] - x[i] * x[i]) + Square(x[i] - 1);
        }

        return sum;
    }

    public static double Step(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += Square(Math.Floor(value + 0.5));
        }

        return sum;
    }

    public static double NoisyQuartic(ReadOnlySpan<double> x, long seed)
    {
        double sum = 0;
        ulong hash = SplitMix.Mix((ulong)seed);
        for (int i = 0; i < x.Length; i++)
        {
            sum += (i + 1) * Square(x[i] * x[i]);
            hash = SplitMix.Mix(hash ^ BitConverter.DoubleToUInt64Bits(x[i]));
        }

        return sum + SplitMix.ToUnit(hash);
    }

    public static double Schwefel226(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum -= value * Math.Sin(Math.Sqrt(Math.Abs(value)));
        }

        return sum;
    }

    public static double Rastrigin(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += value * value - 10 * Math.Cos(Math.Tau * value) + 10;
        }

        return sum;
    }

    public static double Ackley(ReadOnlySpan<double> x)
    {
        double cosines = 0;
        foreach (double value in x)
        {
            cosines += Math.Cos(Math.Tau * value);
        }

        return -20 * Math.Exp(-0.2 * Math.Sqrt(Sphere(x) / x.Length)) - Math.Exp(cosines / x.Length) + 20 + Math.E;
    }

    public static double Griewank(ReadOnlySpan<double> x)
    {
        double product = 1;
        for (int i = 0; i < x.Length; i++)
        {
            product *= Math.Cos(x[i] / Math.Sqrt(i + 1));
        }

        return Sphere(x) / 4000 - product + 1;
    }

    public static double Penalized1(ReadOnlySpan<double> x)
    {
        double y = 1 + (x[0] + 1) / 4;
        double sum = 10 * Square(Math.Sin(Math.PI * y));
        for (int i = 1; i < x.Length; i++)
        {
            double next = 1 + (x[i] + 1) / 4;
            sum += Square(y - 1) * (1 + 10 * Square(Math.Sin(Math.PI * next)));
            y = next;
        }

        return Math.PI / x.Length * (sum + Square(y - 1)) + Penalty(x, beyond: 10);
    }

    public static double Penalized2(ReadOnlySpan<double> x)
    {
        double sum = Square(Math.Sin(3 * Math.PI * x[0]));
        for (int i = 1; i < x.Length; i++)
        {
            sum += Square(x[i - 1] - 1) * (1 + Square(Math.Sin(3 * Math.PI * x[i])));
        }

        sum += Square(x[^1] - 1) * (1 + Square(Math.Sin(Math.Tau * x[^1])));
        return 0.1 * sum + Penalty(x, beyond: 5);
    }

    private static double Penalty(ReadOnlySpan<double> x, double beyond)
    {
        double sum = 0;
        foreach (double value in x)
        {
            sum += 100 * Square(Square(Math.Max(Math.Abs(value) - beyond, 0)));
        }

        return sum;
    }
}
