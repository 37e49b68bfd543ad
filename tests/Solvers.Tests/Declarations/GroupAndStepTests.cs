using System.Globalization;

namespace Gsa.Gen.Tests;

public partial class GroupAndStepTests
{
    private static readonly SolveOptions Seeded = new() { Seed = 1, MaxEvaluations = 3000 };

    [Fact]
    public void Groups_are_searched_as_their_members_would_be_and_come_back_typed()
    {
        var position = new Grouped().Solve(Seeded with { MaxEvaluations = 20_000 }).Position;
        Assert.Equal(new Spelt().Solve(Seeded with { MaxEvaluations = 20_000 }).Position.ToArray(), position.ToArray());

        int[] crews = position.Crews.ToArray();
        ReadOnlySpan<double> shares = position.Shares;
        Assert.Equal([3, 40], crews);
        Assert.Equal((40, 43, 2, true), (position.Crews[^1], position.Crews.Sum(), position.Crews.Length, position.On));
        Assert.Equal([position[3], position[4]], shares.ToArray());
        Assert.Equal(0.75, position.Shares[1], 1e-6);
        Assert.StartsWith("(Crews = [3, 40], On = True, Shares = [0.2", position.ToString());
        Assert.Throws<IndexOutOfRangeException>(() => position.Crews[crews.Length]);
    }

    [Fact]
    public void A_step_is_searched_as_a_whole_number_is() => Assert.Equal(
        new Counted().Solve(Seeded).Position.Tenths / 10.0, new Tenths().Solve(Seeded).Position.X);

    [Theory]
    [InlineData(0, "0.1 0.2 0.3 0.4 0.5 0.6 0.7")]
    [InlineData(1, "-0.3 -0.15 0 0.15 0.3")]
    [InlineData(2, "2 5 8")]
    [InlineData(3, "1E-30 2E-30 3E-30 4E-30 5E-30 6E-30 7E-30")]
    [InlineData(4, "0 0.3333333333333333 0.6666666666666666 1")]
    [InlineData(5, "0.05 0.35 0.65 0.95")]
    [InlineData(6, "4 8 12 16")]
    [InlineData(7, "4 8 12 16")]
    [InlineData(8, "1.1 2.2 3.3")]
    [InlineData(9, "7")]
    public void The_objective_sees_every_step_as_it_would_be_typed_and_nothing_else(int coordinate, string expected) =>
        Assert.Equal(expected, Seen(new Steps(), Seeded, coordinate));

    [Fact]
    public void A_step_on_the_class_holds_for_a_span() => Assert.Equal("0 0.3 0.6 0.9", Seen(new Plane(), Seeded, 1));

    [Theory]
    [InlineData(0.25, 0.7, "0.3 0.6")]
    [InlineData(-0.6, 0.1, "-0.6 -0.3 0")]
    [InlineData(0.9, 1.5, "0.9 1.2 1.5")]
    [InlineData(0.6, 0.6, "0.6")]
    public void Bounds_from_the_options_keep_the_declared_steps(double lower, double upper, string expected) =>
        Assert.Equal(expected, Seen(new Plane(), Seeded with { Lower = [lower, 0], Upper = [upper, 1] }, 0));

    [Fact]
    public void A_guess_is_freed_of_rounding_errors()
    {
        var result = new Plane().Solve(_ => 0, Seeded with { MaxEvaluations = 1, InitialGuess = [0.1 + 0.2, 0.3 * 3] });
        Assert.Equal([0.3, 0.9], result.Position.ToArray());
    }

    [Fact]
    public void Options_that_miss_the_steps_are_refused()
    {
        Assert.Contains("InitialGuess[1] is 0.5, but", Refusal(new() { InitialGuess = [0.3, 0.5] }));
        Assert.Contains("no step of 0.3 from 0", Refusal(new() { Lower = [0.4, 0], Upper = [0.5, 1] }));
        Assert.Contains("too large", Refusal(new() { Upper = [1e20, 1] }));

        static string Refusal(SolveOptions options) => Assert.Throws<ArgumentException>(() => new Plane().Start(options)).Message;
    }

    [Fact]
    public void Stepped_coordinates_resume_from_a_checkpoint()
    {
        static double Cost(ReadOnlySpan<double> x) => Math.Sin(Functions.Sphere(x));
        ISolver solver = new Steps(), loaded = new Steps();
        SolveOptions options = Seeded with { InitialGuess = [0.3, 0, 5, 3e-30, 1.0 / 3, 0.35, 8, 12, 3.3, 7] };
        string expected = solver.Run(Cost, options).Bits();
        for (solver.Start(options); solver.Best.Iterations < 3; solver.Step(Cost))
        {
            loaded.Load(new MemoryStream(CheckpointTests.Save(solver)));
            Assert.Equal(expected, loaded.Finish(Cost).Bits());
        }
    }

    private static string Seen(ISolver solver, SolveOptions options, int coordinate)
    {
        SortedSet<double> seen = [];
        solver.Run(x => seen.Add(x[coordinate]) ? 1 : 0, options);
        return string.Join(' ', seen.Select(x => x.ToString(CultureInfo.InvariantCulture)));
    }

    private static double Misfit(int a, int b, bool on, double c, double d) =>
        Functions.Sphere([a - 3, b - 40, on ? 0 : 1, c - 0.25, d - 0.75]);

    [Solver]
    private sealed partial class Grouped
    {
        [Minimize]
        private static double Cost(
            [Bounds(1, 99, Log = true, Count = 2)] in ReadOnlySpan<int> crews,
            bool on,
            [Bounds(0, 1, Count = 2)] ReadOnlySpan<double> shares) => Misfit(crews[0], crews[1], on, shares[0], shares[1]);
    }

    [Solver, Bounds(0, 1)]
    private sealed partial class Spelt
    {
        [Minimize]
        private static double Cost(
            [Bounds(1, 99, Log = true)] int a, [Bounds(1, 99, Log = true)] int b, bool on, double c, double d) =>
            Misfit(a, b, on, c, d);
    }

    [Solver]
    private sealed partial class Counted
    {
        [Minimize] private static double Cost([Bounds(0, 1_000_000)] int tenths) => Math.Sin(tenths / 10.0);
    }

    [Solver]
    private sealed partial class Tenths
    {
        [Minimize] private static double Cost([Bounds(0, 100_000, Step = 0.1)] double x) => Math.Sin(x);
    }

    [Solver, Bounds(1.1, 4, Step = 1.1)]
    private sealed partial class Steps
    {
        [Minimize]
        private static double Cost(
            [Bounds(0.1, 0.7, Step = 0.1)] double tenths,
            [Bounds(-0.3, 0.4, Step = 0.15)] double aroundZero,
            [Bounds(1.5, 10, Step = 3)] int whole,
            [Bounds(1e-30, 7e-30, Step = 1e-30)] double tiny,
            [Bounds(0, 1, Step = 1.0 / 3)] double thirds,
            [Bounds(0.05, 1, Step = 0.3, Log = true)] double log,
            [Bounds(4, 19, Step = 4, Count = 2, Log = true)] ReadOnlySpan<int> group,
            double shared,
            [Bounds(7, 8, Step = 5)] double only) => tenths + aroundZero + whole + tiny + thirds + log + group[0] + shared + only;
    }

    [Solver(Dimension = 2), Bounds(0, 1, Step = 0.3)]
    private sealed partial class Plane;
}
