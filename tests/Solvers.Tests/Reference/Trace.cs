namespace Gsa.Gen.Tests.Reference;

/// <summary>A run-time-objective solver, reduced to what a comparison needs.</summary>
internal delegate void Search(Func<ReadOnlySpan<double>, double> objective, SolveOptions options);

/// <summary>
/// Every point that a generated solver evaluated, for a reference to retrace. The search is chaotic, so once the two
/// agree on a point the reference adopts the solver's bits; rounding then cannot build up and hide behind a tolerance.
/// </summary>
internal sealed class Trace
{
    private const double Tolerance = 1e-10;

    private readonly List<double[]> _points = [];

    public Trace(Search search, int dimension, int budget, long seed, Func<ReadOnlySpan<double>, double>? objective = null)
    {
        Objective = objective ?? Functions.Skewed;
        Seed = seed;
        Lower = [.. Enumerable.Range(0, dimension).Select(d => -30.0 - (7 * (d % 4)))];
        Upper = [.. Enumerable.Range(0, dimension).Select(d => 20.0 + (11 * (d % 3)))];
        search(
            x =>
            {
                _points.Add(x.ToArray());
                return Objective(x);
            },
            new SolveOptions { Seed = seed, MaxEvaluations = budget, Lower = Lower, Upper = Upper });
        Assert.Equal(budget, _points.Count);
    }

    public long Seed { get; }

    public double[] Lower { get; }

    public double[] Upper { get; }

    public int Evaluations { get; private set; }

    public bool IsSpent => Evaluations == _points.Count;

    public double Progress => (double)Evaluations / _points.Count;

    private Func<ReadOnlySpan<double>, double> Objective { get; }

    /// <summary>Checks that the solver evaluated this point next, and returns its value.</summary>
    public double Evaluate(double[] point, double[] rounding)
    {
        if (IsSpent)
        {
            return double.PositiveInfinity;
        }

        double[] actual = _points[Evaluations];
        for (int d = 0; d < point.Length; d++)
        {
            if (!(Math.Abs(point[d] - actual[d]) <= Tolerance + rounding[d]))
            {
                Assert.Fail($"Evaluation {Evaluations}, coordinate {d}: the reference has {point[d]}, the solver {actual[d]}.");
            }
        }

        actual.CopyTo(point, 0);
        Evaluations++;
        return Objective(point);
    }
}
