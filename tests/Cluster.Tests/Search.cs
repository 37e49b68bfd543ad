namespace Gsa.Gen.Tests;

[Solver(Dimension = 3, Agents = 20), Bounds(-100, 100), ClassicGsa]
internal sealed partial class Search
{
    public static SolveOptions Options => new() { Seed = 7, MaxEvaluations = 100 };

    /// <summary>Asserts that this is what <see cref="Options"/> give locally for <see cref="Functions.Skewed"/>.</summary>
    public static void AssertLocalResult(SolveResult<Coordinates> actual)
    {
        var expected = new Search().Solve(Functions.Skewed, Options);
        Assert.Equal(expected.Position.ToArray(), actual.Position.Span.ToArray());
        Assert.Equal(
            (expected.Value, expected.Evaluations, expected.Iterations, expected.StopReason),
            (actual.Value, actual.Evaluations, actual.Iterations, actual.StopReason));
    }
}
