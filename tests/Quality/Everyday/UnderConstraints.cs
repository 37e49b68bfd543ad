using static Gsa.Gen.Quality.Shapes;

namespace Gsa.Gen.Quality;

/// <summary>Constraints of any scale, equalities, preconditions, and outputs that are rounded or have kinks.</summary>
internal static class UnderConstraints
{
    public static EverydayProblem[] All =>
    [
        new("beam", 5, (1, 20), LightestBeam, (x, c) => Beam(x, out c[0])) { Constraints = 1, Budget = 250, Tolerance = 1e-3 },
        new("beam-in-floats", 5, (1, 20), LightestBeam, (x, c) => BlurredBeam(x, c, output => (float)output))
        {
            Constraints = 1, Tolerance = 1e-4,
        },
        new("beam-in-noise", 5, (1, 20), LightestBeam, NoisyBeam)
        {
            Constraints = 1, Tolerance = 1e-3,
        },
        new("unlike-scales", 6, (-10, 10), 14, UnlikeScales) { Constraints = 3, Budget = 500 },
        new("portfolio", 20, (0, 1), Square(0.9999) / Enumerable.Range(1, 20).Sum(d => 1.0 / d), Portfolio)
        {
            Constraints = 1, Equalities = 1,
        },
        new("kinks-on-a-sphere", 5, (-3, 3), Math.Sqrt(0.9999), KinksOnASphere)
        {
            Constraints = 1, Equalities = 1, Budget = 20_000, Tolerance = 1e-4,
        },
        new("steps-on-a-sphere", 6, (-5, 5), 0, StepsOnASphere) { Constraints = 1, Equalities = 1, Budget = 60_000 },
        new("ripples-on-a-sphere", 7, (-9, 9), 0, RipplesOnASphere)
        {
            Constraints = 1, Equalities = 1, Budget = 70_000, Tolerance = 1e-2,
        },
        new("worst-case", 6, (-10, 10), 6, WorstCase)
        {
            Constraints = 1, Budget = 10_000, Tolerance = 1e-4,
        },
        new("ordered-precondition", 8, (0, 10), AlongWalls.LeastDisorder, Ordered)
        {
            Constraints = 7, Preconditions = 7, Budget = 500,
        },
        new("ball-precondition", 10, (-10, 10), -Math.Sqrt(10), Ball)
        {
            Constraints = 1, Preconditions = 1, Budget = 1000, Tolerance = 1e-5,
        },
        new("entropy-precondition", 6, (-1, 1), -Math.Log(7), Entropy) { Constraints = 7, Preconditions = 7, Budget = 1000 },
    ];

    private static double BlurredBeam(ReadOnlySpan<double> x, Span<double> constraints, Func<double, double> blur)
    {
        double mass = Beam(x, out double sag);
        constraints[0] = blur(sag + 1) - 1;
        return blur(mass);
    }

    private static double NoisyBeam(ReadOnlySpan<double> x, Span<double> constraints)
    {
        double noise = 1e-5 * Noise(x);
        return BlurredBeam(x, constraints, output => output + noise);
    }

    private static double WorstCase(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = x.ToArray().Max() - 1;
        return Sum(x, (v, _) => Square(v - 2));
    }

    private static double UnlikeScales(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = 1e-12 * (Square(x[0] - 3) + Square(x[1]) - 4);
        constraints[1] = 1e12 * (Square(x[2] - 4) + Square(x[3]) - 4);
        constraints[2] = Square(x[4] - 5) + Square(x[5]) - 4;
        return Sum(x, (v, _) => v * v);
    }

    private static double Portfolio(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = Sum(x, (share, _) => share) - 1;
        return Sum(x, (share, d) => (d + 1) * share * share);
    }

    private static double KinksOnASphere(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = Sum(x, (v, _) => v * v) - 1;
        return Sum(x, (v, d) => (d + 1) * Math.Abs(v));
    }

    private static double StepsOnASphere(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = Sum(x, (v, _) => v * v) - 24;
        return Sum(x, (v, _) => Math.Floor(10 * Math.Abs(v - 2)));
    }

    private static double RipplesOnASphere(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = Sum(x, (v, _) => v * v) - 140;
        return Bowl(x) + Sum(x, (v, _) => 10 * Math.Abs(Math.Sin(Math.PI * v)));
    }

    private static double Ordered(ReadOnlySpan<double> x, Span<double> constraints)
    {
        for (int d = 1; d < x.Length; d++)
        {
            constraints[d - 1] = x[d - 1] - x[d];
        }

        return AlongWalls.Disorder(x);
    }

    private static double Ball(ReadOnlySpan<double> x, Span<double> constraints)
    {
        constraints[0] = Sum(x, (v, _) => Square(v - 4)) - 1;
        return Sum(x, (v, _) => v - 4);
    }

    private static double Entropy(ReadOnlySpan<double> x, Span<double> constraints)
    {
        double rest = 1 - Sum(x, (share, _) => share);
        for (int d = 0; d <= x.Length; d++)
        {
            constraints[d] = d < x.Length ? -x[d] : -rest;
        }

        return Sum(x, (share, _) => share * Math.Log(share)) + (rest * Math.Log(rest));
    }
}
