using Gsa.Gen.Quality;

namespace Gsa.Gen.Tests;

/// <summary>The counting on which every figure of tests/Quality rests.</summary>
public class TrialTests
{
    [Fact]
    public void Only_feasible_points_count_and_nothing_after_the_target()
    {
        var trial = new Trial(new Corner(), budget: 100, seed: 1, tolerance: 0.01);
        double[][] points = [[3, 3], [0, 0], [1, 1.001], [double.NaN, 1], [1.25, 1.25], [1.001, 1.00105], [1, 1]];
        Array.ForEach(points, x => trial.Evaluate(x, new double[2]));

        Assert.Equal((true, 6), (trial.IsSolved, trial.Evaluations));
        Assert.Equal(0.00205, trial.Error, 1e-12);
        Assert.Equal([1, 5, 6, null], new[] { 4, 0.5, 0.01, 0 }.Select(trial.EvaluationsTo));
    }

    [Theory]
    [InlineData(2, 100)]
    [InlineData(100, 2)]
    public void Nothing_counts_beyond_the_budget_or_the_cut(long budget, long cut)
    {
        var trial = new Trial(new Corner(), budget, seed: 1, tolerance: 0.01) { Cut = cut };
        Array.ForEach([3.0, 2, 1], x => trial.Evaluate([x, x], new double[2]));
        Assert.Equal((false, 2, 2), (trial.IsSolved, trial.Evaluations, trial.Error));
    }

    [Fact]
    public void A_generated_solver_is_told_both_kinds_of_constraint()
    {
        // Only a solver that knows the equality's tolerance can use it to get below 2.
        var trial = new Trial(new Corner(), budget: 50_000, seed: 1, tolerance: -5e-5);
        Contender.Auto.SolveAll([trial]);
        Assert.InRange(trial.Error, -1.001e-4, -5e-5);
    }

    [Fact]
    public void The_share_counts_targets_reached_within_so_many_evaluations_per_dimension()
    {
        BbobRun[] runs = [new(1, 2, 1, 100, [1, 20, 21]), new(1, 5, 1, 100, [.. Enumerable.Repeat(50L, 51)])];
        Assert.Equal((100, 1e-8), (BbobRun.Targets[0], BbobRun.Targets[50]));
        Assert.Equal(100.0 * (2 + 51) / 102, BbobRun.Share(runs, within: 10), 1e-12);
    }

    [DataFact]
    public void A_fit_from_a_guess_has_the_second_start_of_its_file()
    {
        TestProblem fit = NistStudy.FromGuess(TestData.Folder, "Misra1a");
        Assert.Equal([250, 0.0005], fit.Guess!);
        Assert.Equal([-1e12, -1e12, 1e12, 1e12], [.. fit.Lower, .. fit.Upper]);
    }

    /// <summary>The least x + y with x = y and x ≥ 1.</summary>
    private sealed class Corner : TestProblem
    {
        public Corner() => (Lower, Upper, Optimum, Equalities, Constraints) = ([-5, -5], [5, 5], 2, 1, 2);

        public override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
        {
            (constraints[0], constraints[1]) = (x[0] - x[1], 1 - x[0]);
            return x[0] + x[1];
        }
    }
}
