using static Gsa.Gen.Quality.Shapes;

namespace Gsa.Gen.Quality;

/// <summary>A guess, and bounds that say little or nothing.</summary>
internal static class FromGuesses
{
    private static readonly (double, double) Widest = (-1e150, 1e150);

    public static EverydayProblem[] All =>
    [
        new("guess-valley", 4, Widest, 0, (x, _) => Rosenbrock(x)) { Guess = [-1.2, 1, -1.2, 1] },
        new("guess-zeros", 5, Widest, 0, (x, _) => Bowl(x)) { Guess = new double[5], Budget = 500 },
        new("guess-zeros-tiny", 3, Widest, 0, (x, _) => Rosenbrock([1e9 * x[0], 1e9 * x[1], x[2]])) { Guess = new double[3] },
        new("guess-zeros-huge", 3, Widest, 1, (x, _) => 1 + Rosenbrock([1e-12 * x[0], 1e-9 * x[1], x[2]]))
        {
            Guess = new double[3],
        },
        new("guess-nearly-zero", 3, (-10, 10), 1, (x, _) => 1 + Bowl(x)) { Guess = [1e-200, 1e-30, 2], Budget = 500 },
        new("guess-on-bounds", 4, (0, 1e9), 0, (x, _) => Rosenbrock(x)) { Guess = [0, 2, 0, 0.5] },
        new("guess-date", 3, (-1e12, 1e12), 0, (x, _) => Transit(x)) { Guess = [0.8, 2_460_000.3, 0.25] },
        new("guess-decay", 3, (0, 1e6), 0, (x, _) => Decay(x)) { Guess = [100, 0.002, 0] },
        new("guess-kinks", 4, Widest, 0, (x, _) => Math.Sqrt(Bowl(x)) + Math.Abs(x[0] - 1) + (3 * Math.Abs(x[3] - x[1] - 2)))
        {
            Guess = [2, 1, 5, 3], Budget = 5000,
        },
        new("guess-beam", 5, Widest, LightestBeam, (x, c) => Beam(x, out c[0]))
        {
            Guess = [3, 3, 3, 3, 3], Constraints = 1, Budget = 500,
        },
        new("guess-circle", 2, Widest, -Math.Sqrt(2.0001), (x, c) => Circle(x, out c[0]))
        {
            Guess = [0, 0], Constraints = 1, Equalities = 1, Budget = 500,
        },
        new("guess-misleads", 2, (-1000, 1000), -1, (x, _) => Math.Min(Bowl(x), (1e-4 * Bowl([x[0] + 600, x[1] - 700])) - 1))
        {
            Guess = [1.5, 1.5],
        },
        new("guess-ripples", 3, Widest, 0, (x, _) => Bowl(x) + Sum(x, (v, _) => 4 * Square(Math.Sin(Math.PI * v))))
        {
            Guess = [3, 4, 1], Budget = 10_000,
        },
    ];

    /// <summary>A dip of a few hours at a Julian date, so that the guess's size says nothing of its scale.</summary>
    private static double Transit(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int sample = -20; sample <= 20; sample++)
        {
            double time = 2_460_000.4 + (sample / 20.0);
            sum += Square((x[0] * Math.Exp(-Square((time - x[1]) / x[2]))) - Math.Exp(-Square((time - 2_460_000.4) / 0.2)));
        }

        return sum;
    }

    public static double Decay(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (double time = 0; time < 6000; time += 500)
        {
            sum += Square((x[0] * Math.Exp(-x[1] * time)) + x[2] - (140 * Math.Exp(-0.0009 * time)) - 2);
        }

        return sum;
    }

    private static double Circle(ReadOnlySpan<double> x, out double off)
    {
        off = (2 * (Square(x[0]) + Square(x[1]))) - 2;
        return x[0] + x[1];
    }
}
