namespace Gsa.Gen.Quality;

/// <summary>A constrained design from the engineering literature, with the least cost known for its usual form.</summary>
internal sealed record Design(string Name, double BestKnown, Func<SolveOptions, (double Value, bool IsFeasible)> Solve)
{
    public static Design[] All { get; } =
    [
        new("Welded beam", 1.7248523, options => Outcome(new WeldedBeam().Solve(options))),
        new("Speed reducer", 2994.471066, options => Outcome(new SpeedReducer().Solve(options))),
        new("Pressure vessel", 6059.714335, options => Outcome(new PressureVessel().Solve(options))),
        new("Tension spring", 0.01266523279, options => Outcome(new TensionSpring().Solve(options))),
    ];

    /// <summary>After 100,000 evaluations; infinite if the result is infeasible.</summary>
    public double RelativeError(long seed)
    {
        (double value, bool isFeasible) = Solve(new SolveOptions { Seed = seed, MaxEvaluations = 100_000 });
        return isFeasible ? Math.Abs((value / BestKnown) - 1) : double.PositiveInfinity;
    }

    private static (double, bool) Outcome<TPosition>(SolveResult<TPosition> result)
        where TPosition : struct => (result.Value, result.IsFeasible);
}
