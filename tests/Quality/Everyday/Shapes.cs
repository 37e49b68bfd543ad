namespace Gsa.Gen.Quality;

/// <summary>What several everyday problems are made of.</summary>
internal static class Shapes
{
    /// <summary>By Lagrange's method, 0.0624 (Σ c^¼)^(4/3).</summary>
    public static double LightestBeam => 0.0624 * Math.Pow(Sum(BeamLoads, (load, _) => Math.Pow(load, 0.25)), 4 / 3.0);

    private static ReadOnlySpan<double> BeamLoads => [61, 37, 19, 7, 1];

    public static double Sum(ReadOnlySpan<double> x, Func<double, int, double> term)
    {
        double sum = 0;
        for (int d = 0; d < x.Length; d++)
        {
            sum += term(x[d], d);
        }

        return sum;
    }

    public static double Square(double x) => x * x;

    public static double Rosenbrock(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int d = 1; d < x.Length; d++)
        {
            sum += (100 * Square(x[d] - Square(x[d - 1]))) + Square(1 - x[d - 1]);
        }

        return sum;
    }

    /// <summary>A bowl with its least value, 0, at 1, 2, 3, ..., whose coordinates all interact.</summary>
    public static double Bowl(ReadOnlySpan<double> x)
    {
        (double sum, double running) = (0, 0);
        for (int d = 0; d < x.Length; d++)
        {
            sum += Square(running += x[d] - d - 1);
        }

        return sum;
    }

    /// <summary>Svanberg's cantilever of five sections: its mass, and how much too far it sags.</summary>
    public static double Beam(ReadOnlySpan<double> x, out double sag)
    {
        sag = Sum(x, (side, d) => BeamLoads[d] / Math.Abs(side * side * side)) - 1;
        return 0.0624 * Sum(x, (side, _) => Math.Abs(side));
    }

    /// <summary>From −1 to 1, the same at the same point, and unrelated at any other.</summary>
    public static double Noise(ReadOnlySpan<double> x)
    {
        ulong hash = 1;
        foreach (double coordinate in x)
        {
            hash = (hash ^ BitConverter.DoubleToUInt64Bits(coordinate)) * 0x9E37_79B9_7F4A_7C15;
            hash = (hash ^ (hash >> 29)) * 0xBF58_476D_1CE4_E5B9;
        }

        return (long)hash / (double)long.MaxValue;
    }
}
