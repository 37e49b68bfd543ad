namespace Gsa.Gen.Tests;

/// <summary>In a space of whole numbers, [Auto] tries no setting twice while there are others.</summary>
public partial class UnseenSettingsTests
{
    private const int Settings = 7 * 2 * 5 * 3;

    [Theory]
    [InlineData(50, 50)]
    [InlineData(Settings, Settings)]
    [InlineData(1000, Settings)]
    public void A_budget_is_spent_on_new_settings_first(int budget, int distinct) => Assert.All(
        Enumerable.Range(1, 10),
        seed =>
        {
            var solver = new Grid();
            double[] guess = seed % 2 == 0 ? [3, 1, 0.5, 2] : [];
            var options = new SolveOptions { Seed = seed, MaxEvaluations = budget, InitialGuess = guess, BatchSize = seed };
            Assert.Equal(budget, solver.Solve(seed > 5 ? options : options with { BatchSize = null }).Evaluations);
            Assert.Equal(distinct, solver.Tried.Take(distinct).Distinct().Count());
        });

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void With_no_budget_the_run_ends_once_all_are_seen(bool hasTimeLimit)
    {
        var solver = new Grid();
        var result = solver.Solve(new SolveOptions { Seed = 1, TimeLimit = hasTimeLimit ? TimeSpan.FromHours(1) : null });
        Assert.Equal((Settings, Settings), (result.Evaluations, solver.Tried.Distinct().Count()));
        Assert.Equal((0, StopReason.MaxEvaluations), (result.Value, result.StopReason));
    }

    [Fact]
    public void Bounds_in_the_options_decide_how_many_there_are() =>
        Assert.Equal(6, new Grid().Solve(new SolveOptions { Lower = [2, 1, 0, 1], Upper = [3, 1, 0.5, 1] }).Evaluations);

    [Fact]
    public void A_lone_setting_is_tried_once() =>
        Assert.Equal(1, new Grid().Solve(new SolveOptions { Lower = [2, 1, 0, 1], Upper = [2, 1, 0, 1] }).Evaluations);

    [Fact]
    public void A_checkpoint_remembers_what_was_seen()
    {
        var (whole, relayed) = (new Grid(), new Grid());
        whole.Solve(new SolveOptions { Seed = 1 });
        relayed.Start(new SolveOptions { Seed = 1 });
        while (relayed.Step())
        {
            relayed.Load(new MemoryStream(CheckpointTests.Save(relayed)));
        }

        Assert.Equal(whole.Tried, relayed.Tried);
    }

    [Fact]
    public void A_vast_space_has_next_to_no_repeats_either_and_is_still_solved()
    {
        var solver = new Vast();
        Assert.Equal(0, solver.Solve(new SolveOptions { Seed = 1, MaxEvaluations = 5000 }).Value);
        Assert.InRange(solver.Tried.Count, 4950, 5000);
    }

    [Solver]
    private sealed partial class Grid
    {
        public List<(int, bool, double, int)> Tried { get; } = [];

        [Minimize]
        private double Loss(
            [Bounds(1, 7, Log = true)] int depth, bool bias, [Bounds(0, 1, Step = 0.25)] double drop, [Bounds(1, 3)] int kind)
        {
            Tried.Add((depth, bias, drop, kind));
            return Math.Abs(depth - 5) + (bias ? 0 : 1) + Math.Abs(drop - 0.25) + Math.Abs(kind - 2);
        }
    }

    [Solver, Bounds(-1000, 1000)]
    private sealed partial class Vast
    {
        public HashSet<(int, int, int, int)> Tried { get; } = [];

        [Minimize]
        private double Loss(int a, int b, int c, int d)
        {
            Tried.Add((a, b, c, d));
            return Math.Abs(a - 77) + Math.Abs(a + b) + Math.Abs(b + c - 5) + Math.Abs(d - c);
        }
    }
}
