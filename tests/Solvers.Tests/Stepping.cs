namespace Gsa.Gen.Tests;

/// <summary>Runs any solver to its end, whatever its type.</summary>
internal static class Stepping
{
    public static SolveResult<Coordinates> Run(
        this ISolver solver, Func<ReadOnlySpan<double>, double> objective, SolveOptions options)
    {
        solver.Start(options);
        return solver.Finish(objective);
    }

    public static SolveResult<Coordinates> Finish(this ISolver solver, Func<ReadOnlySpan<double>, double> objective)
    {
        while (solver.Step(objective))
        {
        }

        return solver.Best;
    }
}
