using static Gsa.Gen.Problems.Arithmetic;

namespace Gsa.Gen.Problems;

/// <summary>Functions 14 to 24. The Hartmann and Shekel constants are Dixon and Szegő's, one row for each well.</summary>
internal static class FixedFormulas
{
    private static readonly double[] KowalikRates =
        [0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246];

    private static readonly double[] KowalikInputs = [4, 2, 1, 0.5, 0.25, 1.0 / 6, 0.125, 0.1, 1.0 / 12, 1.0 / 14, 0.0625];

    private static readonly double[] HartmannDepths = [1, 1.2, 3, 3.2];

    private static readonly double[][] Hartmann3Steepness = [[3, 10, 30], [0.1, 10, 35], [3, 10, 30], [0.1, 10, 35]];

    private static readonly double[][] Hartmann3Centres =
        [[0.3689, 0.117, 0.2673], [0.4699, 0.4387, 0.747], [0.1091, 0.8732, 0.5547], [0.03815, 0.5743, 0.8828]];

    private static readonly double[][] Hartmann6Steepness =
        [[10, 3, 17, 3.5, 1.7, 8], [0.05, 10, 17, 0.1, 8, 14], [3, 3.5, 1.7, 10, 17, 8], [17, 8, 0.05, 10, 0.1, 14]];

    private static readonly double[][] Hartmann6Centres =
    [
        [0.1312, 0.1696, 0.5569, 0.0124, 0.8283, 0.5886],
        [0.2329, 0.4135, 0.8307, 0.3736, 0.1004, 0.9991],
        [0.2348, 0.1451, 0.3522, 0.2883, 0.3047, 0.665],
        [0.4047, 0.8828, 0.8732, 0.5743, 0.1091, 0.0381],
    ];

    private static readonly double[] ShekelWidths = [0.1, 0.2, 0.2, 0.4, 0.4, 0.6, 0.3, 0.7, 0.5, 0.5];

    private static readonly double[][] ShekelCentres =
    [
        [4, 4, 4, 4], [1, 1, 1, 1], [8, 8, 8, 8], [6, 6, 6, 6], [3, 7, 3, 7],
        [2, 9, 2, 9], [5, 5, 3, 3], [8, 1, 8, 1], [6, 2, 6, 2], [7, 3.6, 7, 3.6],
    ];

    public static double Foxholes(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int hole = 0; hole < 25; hole++)
        {
            double across = Square(x[0] - (hole % 5 * 16 - 32));
            double along = Square(x[1] - (hole / 5 * 16 - 32));
            sum += 1 / (hole + 1 + across * across * across + along * along * along);
        }

        return 1 / (1.0 / 500 + sum);
    }

    public static double Kowalik(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int i = 0; i < KowalikRates.Length; i++)
        {
            double b = KowalikInputs[i];
            sum += Square(KowalikRates[i] - x[0] * (b * b + b * x[1]) / (b * b + b * x[2] + x[3]));
        }

        return sum;
    }

    public static double SixHumpCamel(ReadOnlySpan<double> x)
    {
        double a = x[0] * x[0], b = x[1] * x[1];
        return 4 * a - 2.1 * a * a + a * a * a / 3 + x[0] * x[1] - 4 * b + 4 * b * b;
    }

    public static double Branin(ReadOnlySpan<double> x) =>
        Square(x[1] - 5.1 / (4 * Math.PI * Math.PI) * x[0] * x[0] + 5 / Math.PI * x[0] - 6)
        + 10 * (1 - 1 / (8 * Math.PI)) * Math.Cos(x[0]) + 10;

    public static double GoldsteinPrice(ReadOnlySpan<double> x)
    {
        double a = x[0], b = x[1];
        return (1 + Square(a + b + 1) * (19 - 14 * a + 3 * a * a - 14 * b + 6 * a * b + 3 * b * b))
            * (30 + Square(2 * a - 3 * b) * (18 - 32 * a + 12 * a * a + 48 * b - 36 * a * b + 27 * b * b));
    }

    public static double Hartmann3(ReadOnlySpan<double> x) => Hartmann(x, Hartmann3Steepness, Hartmann3Centres);

    public static double Hartmann6(ReadOnlySpan<double> x) => Hartmann(x, Hartmann6Steepness, Hartmann6Centres);

    public static double Shekel(ReadOnlySpan<double> x, int wells)
    {
        double sum = 0;
        for (int well = 0; well < wells; well++)
        {
            sum -= 1 / (Sums.SquaredDistance(x, ShekelCentres[well]) + ShekelWidths[well]);
        }

        return sum;
    }

    public static double Schaffer(ReadOnlySpan<double> x)
    {
        double squared = x[0] * x[0] + x[1] * x[1];
        return 0.5 + (Square(Math.Sin(Math.Sqrt(squared))) - 0.5) / Square(1 + 0.001 * squared);
    }

    private static double Hartmann(ReadOnlySpan<double> x, double[][] steepness, double[][] centres)
    {
        double sum = 0;
        for (int well = 0; well < HartmannDepths.Length; well++)
        {
            double exponent = 0;
            for (int i = 0; i < x.Length; i++)
            {
                exponent += steepness[well][i] * Square(x[i] - centres[well][i]);
            }

            sum -= HartmannDepths[well] * Math.Exp(-exponent);
        }

        return sum;
    }
}
