using Gsa.Gen.Quality;

namespace Gsa.Gen.Tests;

/// <summary>What [Auto] promises, with a quick part of what tests/Quality measures in full.</summary>
public partial class AutoTests
{
    public static TheoryData<string> Designs => [.. Design.All.Select(design => design.Name)];

    [Theory]
    [InlineData(1e-9, 0, 1, 0)]
    [InlineData(1e9, 0, 1, 0)]
    [InlineData(1, 1e3, 1, 0)]
    [InlineData(1e-9, 5e-7, 1e-100, 0)]
    [InlineData(1e9, -7e9, 1e100, 0)]
    [InlineData(1, 0, 1, 1e3)]
    public void Units_and_offsets_of_x_and_f_do_not_matter(double width, double origin, double scale, double offset)
    {
        // Each coordinate has a unit of its own besides.
        double[] widths = [width, width * 1e3, width / 7, width, width * 30];
        var options = new SolveOptions
        {
            MaxEvaluations = 20_000,
            Lower = Enumerable.Repeat(origin, 5).ToArray(),
            Upper = widths.Select(w => origin + w).ToArray(),
        };
        foreach (double place in new[] { 0.01, 0.5, 0.93 })
        {
            double[] found =
                new Auto5().Solve(x => offset + (scale * Rastrigin(x, place)), options with { Seed = 1 }).Position.ToArray();
            Assert.All(found.Index(), x => Assert.Equal(place, (x.Item - origin) / widths[x.Index], 1e-7));
        }

        double Rastrigin(ReadOnlySpan<double> x, double place) =>
            x.ToArray().Select((value, d) => 6 * (((value - origin) / widths[d]) - place))
                .Sum(z => (z * z) + (20 * Math.Pow(Math.Sin(Math.PI * z), 2)));
    }

    [Fact]
    public void Scaling_by_powers_of_two_changes_no_decision()
    {
        const double Unit = 1L << 30;
        var plain = new Auto5().Solve(x => Valley(x, 1e4), Box(5, 5, 30_000));
        var scaled = new Auto5().Solve(x => Valley([.. x.ToArray().Select(v => v * Unit)], 1e4) * Unit, Box(5, 5 / Unit, 30_000));
        Assert.Equal(plain.Position.ToArray(), scaled.Position.ToArray().Select(v => v * Unit));
    }

    [Theory]
    [InlineData(200, 1e-20)]
    [InlineData(2000, 1e-28)]
    [InlineData(2_000_000, 1e-28)]
    public void Any_budget_is_used_well(long budget, double limit) =>
        Assert.InRange(new Auto5().Solve(Functions.Skewed, Box(5, 50, budget)).Value, 0, limit);

    [Fact]
    public void A_rotated_valley_of_condition_1e12_is_finished_to_full_precision()
    {
        // Rounding x by 2e-16 across the valley costs as much as an error of 2e-10 along it.
        double[] found = new Auto10().Solve(x => Valley(x, 1e12), Box(10, 5, 20_000)).Position.ToArray();
        Assert.All(found, x => Assert.Equal(1, x, 1e-9));
    }

    [Fact]
    public void A_rotated_valley_with_a_kink_is_followed_too() =>
        Assert.InRange(
            new Auto5().Solve(x => Math.Sqrt(Valley(x, 1e6)) + Math.Abs(x[0] - x[1]), Box(5, 5, 50_000)).Value, 0, 1e-9);

    [Fact]
    public void An_optimum_on_the_bounds_is_reached_exactly()
    {
        double[] found = new Auto10().Solve(x => Valley(x, 1e4) - (1e5 * (x[0] - x[3])), Box(10, 5, 5000)).Position.ToArray();
        Assert.Equal((5, -5), (found[0], found[3]));
    }

    [Fact]
    public void A_narrow_basin_is_found_where_a_single_swarm_misses_it()
    {
        // A wide bowl draws every swarm; the deeper well takes up 0.02 % of the box.
        static double Trap(ReadOnlySpan<double> x) =>
            Math.Min(Functions.Sphere(x), (1e4 * (Math.Pow(x[0] - 4, 2) + Math.Pow(x[1] + 4, 2))) - 30);

        Assert.All(
            Enumerable.Range(1, 5),
            seed => Assert.Equal(-30, new Auto2().Solve(Trap, Box(2, 5, 300_000) with { Seed = seed }).Value));
        Assert.InRange(
            Statistics.MedianOf(5, seed => new NoRestart().Solve(Trap, Box(2, 5, 300_000) with { Seed = seed }).Value), 0, 1);
    }

    [Fact]
    public void A_thousand_dimensions_are_solved() =>
        Assert.InRange(new Auto1000().Solve(Functions.Skewed, Box(1000, 50, 30_000)).Value, 0, 1e-15);

    [Fact]
    public void Nothing_is_allocated_from_the_second_solve_on_whatever_the_budget()
    {
        var solver = new Auto5();
        SolveOptions options = Box(5, 5, 100) with { Constraints = [RuntimeConstraint.EqualToZero(x => x[0] - x[1])] };
        Assert.Equal(0, Allocation.AfterFirstCall(() =>
        {
            solver.Solve(Functions.Skewed, options);
            options = options with { MaxEvaluations = 30 * options.MaxEvaluations };
        }));
    }

    [Theory, MemberData(nameof(Designs))]
    public void A_constrained_design_reaches_its_best_known_cost(string name) =>
        Assert.InRange(Design.All.Single(design => design.Name == name).RelativeError(seed: 1), 0, 1e-4);

    [DataTheory]
    [InlineData("Misra1a")]
    [InlineData("MGH10")]
    [InlineData("Thurber")]
    [InlineData("Lanczos1")]
    [InlineData("Eckerle4")]
    public void A_certified_fit_is_reached_in_most_runs(string name)
    {
        TestProblem fit = NistStudy.Blind(TestData.Folder, name);
        Trial[] trials = [.. Enumerable.Range(1, 3).Select(seed => NistStudy.TrialOf(fit, NistStudy.BlindBudget, seed))];
        Contender.Auto.SolveAll(trials);
        Assert.InRange(trials.Count(trial => trial.IsSolved), 2, 3);
    }

    [DataTheory]
    [InlineData(1)]
    [InlineData(11)]
    [InlineData(17)]
    [InlineData(21)]
    public void On_CEC_2014_it_is_no_worse_than_L_SHADE(int function)
    {
        double[] errors = CompetitionStudy.Of2014.Errors(Contender.Auto, TestData.Folder, [function], new Seeds(1, 3))[0];
        Assert.InRange(errors.Order().ElementAt(1), -1e-8, Published.LShade2014[function - 1] + 1e-8);
    }

    private static SolveOptions Box(int dimension, double half, long budget) => new()
    {
        Seed = 1,
        MaxEvaluations = budget,
        Lower = Enumerable.Repeat(-half, dimension).ToArray(),
        Upper = Enumerable.Repeat(half, dimension).ToArray(),
    };

    /// <summary>An ellipsoid around (1, ..., 1), reflected so that none of its axes is a coordinate's.</summary>
    private static double Valley(ReadOnlySpan<double> x, double condition)
    {
        double along = 0, length = 0, sum = 0;
        for (int d = 0; d < x.Length; d++)
        {
            along += (d + 2) * (x[d] - 1);
            length += (d + 2) * (d + 2);
        }

        for (int d = 0; d < x.Length; d++)
        {
            double z = x[d] - 1 - (2 * along * (d + 2) / length);
            sum += Math.Pow(condition, d / (x.Length - 1.0)) * z * z;
        }

        return sum;
    }

    [Solver(Dimension = 2)] private sealed partial class Auto2;
    [Solver(Dimension = 5)] private sealed partial class Auto5;
    [Solver(Dimension = 10)] private sealed partial class Auto10;
    [Solver(Dimension = 1000)] private sealed partial class Auto1000;
    [Solver(Dimension = 2), Without(Slot.Restart), Without(Slot.Finish)] private sealed partial class NoRestart;
}
