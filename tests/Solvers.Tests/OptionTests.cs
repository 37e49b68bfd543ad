namespace Gsa.Gen.Tests;

public partial class OptionTests
{
    private readonly Recorder _solver = new();

    [Theory]
    [InlineData(1, 1)]
    [InlineData(5, 1)]
    [InlineData(10, 1)]
    [InlineData(11, 2)]
    [InlineData(997, 100)]
    public void The_budget_is_met_exactly(int budget, int iterations)
    {
        var result = _solver.Solve(new SolveOptions { MaxEvaluations = budget });
        Assert.Equal((budget, iterations, StopReason.MaxEvaluations), (result.Evaluations, result.Iterations, result.StopReason));
        Assert.Equal(budget, _solver.Points.Count);
        Assert.Equal(_solver.Points.Min(point => Functions.Sphere(point)), result.Value);
    }

    [Fact]
    public void A_result_of_any_solver_prints_its_position() => Assert.StartsWith(
        "5 at [5, 6.5, 7] after 1 evaluation",
        new Catalogue.Auto().Run(x => x[0], Catalogue.Box with { MaxEvaluations = 1, InitialGuess = [5, 6.5, 7] }).ToString());

    [Fact]
    public void The_default_budget_is_ten_thousand_per_dimension() => Assert.Equal(20_000, _solver.Solve().Evaluations);

    [Fact]
    public void A_budget_of_zero_gives_no_value()
    {
        var result = _solver.Solve(new SolveOptions { MaxEvaluations = 0 });
        Assert.Equal((double.NaN, StopReason.NoValidValue, false), (result.Value, result.StopReason, result.IsFeasible));
        Assert.Empty(_solver.Points);
    }

    [Fact]
    public void A_fresh_seed_is_reported_and_repeats_the_run()
    {
        var first = _solver.Solve(new SolveOptions { MaxEvaluations = 200 });
        var second = _solver.Solve(new SolveOptions { MaxEvaluations = 200 });
        Assert.NotEqual(first.Position, second.Position);
        Assert.Equal(first, _solver.Solve(new SolveOptions { MaxEvaluations = 200, Seed = first.Seed }));
    }

    [Fact]
    public void The_run_stops_with_the_batch_that_reaches_the_target()
    {
        var result = _solver.Solve(new SolveOptions { Seed = 1, Target = 1e-3 });
        int reached = _solver.Points.FindIndex(point => Functions.Sphere(point) <= 1e-3);
        Assert.Equal((StopReason.Target, ((reached / 10) + 1) * 10), (result.StopReason, result.Evaluations));
    }

    [Fact]
    public void A_target_for_a_maximum_is_a_floor()
    {
        var result = new Open().Solve(x => x[0], new SolveOptions { Seed = 1, Maximize = true, Target = 99.9 });
        Assert.Equal(StopReason.Target, result.StopReason);
        Assert.InRange(result.Value, 99.9, 100);
    }

    [Fact]
    public void The_initial_guess_is_evaluated_first_and_kept_if_it_is_best()
    {
        var result = _solver.Solve(new SolveOptions { Seed = 1, MaxEvaluations = 50, InitialGuess = [1e-9, -2e-9] });
        Assert.Equal([1e-9, -2e-9], _solver.Points[0]);
        Assert.Equal([1e-9, -2e-9], result.Position.ToArray());
    }

    [Fact]
    public void Bounds_in_the_options_replace_the_declared_ones_for_that_solve_only()
    {
        Assert.InRange(_solver.Solve(new SolveOptions { Seed = 1, Lower = [3, -100] }).Position[0], 3, 3.1);
        Assert.InRange(_solver.Solve(new SolveOptions { Seed = 1 }).Position[0], -0.1, 0.1);
    }

    [Fact]
    public void Cancellation_returns_the_best_so_far_before_another_evaluation()
    {
        using var cancellation = new CancellationTokenSource();
        List<double> values = [];
        var result = new Open().Solve(
            x =>
            {
                values.Add(x[0]);
                if (values.Count == 123)
                {
                    cancellation.Cancel();
                }

                return x[0];
            },
            new SolveOptions { CancellationToken = cancellation.Token });
        Assert.Equal((StopReason.Cancelled, 123, 123), (result.StopReason, result.Evaluations, values.Count));
        Assert.Equal(values.Min(), result.Value);
    }

    [Fact]
    public void A_result_prints_on_one_line()
    {
        var result = _solver.Solve(new SolveOptions { Seed = 4, MaxEvaluations = 1, InitialGuess = [0.5, -2] });
        Assert.Equal("4.25 at [0.5, -2] after 1 evaluation (stopped by MaxEvaluations, seed 4)", result.ToString());
    }

    [Solver(Dimension = 2, Agents = 10), Bounds(-100, 100), ClassicGsa]
    private sealed partial class Recorder
    {
        public List<double[]> Points { get; } = [];

        [Minimize]
        private double Cost(ReadOnlySpan<double> x)
        {
            Points.Add(x.ToArray());
            return Functions.Sphere(x);
        }
    }

    [Solver(Dimension = 1), Bounds(-100, 100), ClassicGsa] private sealed partial class Open;
}
