using static Gsa.Gen.Quality.Shapes;

namespace Gsa.Gen.Quality;

/// <summary>Objectives whose slopes mislead: noise, rounding, steps and kinks.</summary>
internal static class WithoutSlopes
{
    public static EverydayProblem[] All =>
    [
        new("noise-3", 3, (-10, 10), 0, (x, _) => Bowl(x) * (1 + (0.1 * Noise(x)))) { Budget = 150, Tolerance = 1e-2 },
        new("noise-6", 6, (-10, 10), 0, (x, _) => Bowl(x) + (0.02 * Math.Abs(Noise(x)))) { Budget = 400, Tolerance = 2e-2 },
        new("rounded", 5, (-10, 10), 0, (x, _) => Math.Round(Bowl(x), 1)) { Budget = 300 },
        new("floats", 6, (-5, 5), 1, (x, _) => (float)(1 + Rosenbrock(x))) { Budget = 3000, Tolerance = 1e-5 },
        new("least-deviations", 4, (-10, 10), 0, (x, _) => Misfit(x, isWorst: false)) { Budget = 4000 },
        new("least-maximum", 4, (-10, 10), 0, (x, _) => Misfit(x, isWorst: true)) { Budget = 4000 },
    ];

    private static double Misfit(ReadOnlySpan<double> x, bool isWorst)
    {
        double total = 0;
        for (int sample = 0; sample <= 20; sample++)
        {
            double time = sample / 10.0, miss = Math.Abs(Sum(x, (v, d) => (v - 1 + d) * Math.Pow(time, d)));
            total = isWorst ? Math.Max(total, miss) : total + miss;
        }

        return total;
    }
}
