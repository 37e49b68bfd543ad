namespace Gsa.Gen.Tests;

/// <summary>Sun et al. 2018, section 3.3: the 30-D sphere's optimum jumps from −10 to 10 in iteration 200 of 2,000.</summary>
public partial class MovingOptimumTests
{
    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void SCAA_follows_it_and_classic_GSA_does_not(long seed)
    {
        Assert.InRange(BestAfterTheJump((f, options) => new ScaaSolver().Solve(f, options), seed), 0, 1e-20);
        Assert.InRange(BestAfterTheJump((f, options) => new GsaSolver().Solve(f, options), seed), 100, 12_000);
    }

    private static double BestAfterTheJump(Reference.Search search, long seed)
    {
        int evaluations = 0;
        double best = double.PositiveInfinity;
        search(
            x =>
            {
                bool hasJumped = evaluations++ >= 200 * 50;
                double value = x.ToArray().Sum(coordinate => Math.Pow(coordinate - (hasJumped ? 10 : -10), 2));
                best = hasJumped ? Math.Min(best, value) : best;
                return value;
            },
            new SolveOptions { Seed = seed, MaxEvaluations = 2000 * 50 });
        return best;
    }

    [Solver(Dimension = 30), Bounds(-100, 100), Scaa] private sealed partial class ScaaSolver;
    [Solver(Dimension = 30), Bounds(-100, 100), ClassicGsa] private sealed partial class GsaSolver;
}
