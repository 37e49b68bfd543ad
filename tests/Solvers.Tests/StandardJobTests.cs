using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>The 30-D sphere on [−100, 100], with 50 agents and 50,000 evaluations.</summary>
public partial class StandardJobTests
{
    private static readonly SolveOptions Options = new() { MaxEvaluations = 50_000 };

    [Fact]
    public void The_median_is_near_the_published_one()
    {
        // He et al. 2019, Table 3. Single runs spread by about 30 %, so the median of 31 is good to about 7 %.
        const double Published = 1.92e-17;
        var solver = new Declared();
        double median = Statistics.MedianOf(31, seed => solver.Solve(Options with { Seed = seed }).Value);
        Assert.InRange(median, Published / 1.25, Published * 1.25);
    }

    [Fact]
    public void From_the_second_solve_on_nothing_is_allocated()
    {
        var (declared, lanes, open) = (new Declared(), new Lanes(), new Open());
        using var cancellation = new CancellationTokenSource();
        SolveOptions everything = new()
        {
            MaxEvaluations = 2000,
            Target = -1,
            Lower = Enumerable.Repeat(-5.0, 30).ToArray(),
            InitialGuess = new double[30],
            CancellationToken = cancellation.Token,
        };

        Assert.Equal(0, Allocation.AfterFirstCall(() => declared.Solve(Options)));
        Assert.Equal(0, Allocation.AfterFirstCall(() => lanes.Solve(everything)));
        Assert.Equal(0, Allocation.AfterFirstCall(() => open.Solve(Functions.Sphere, everything)));
        Assert.NotEqual(0, Allocation.AfterFirstCall(() => new Declared().Solve(everything)));
    }

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class Declared
    {
        [Minimize] private static double Cost(ReadOnlySpan<double> x) => Functions.Sphere(x);
    }

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class Lanes
    {
        [Minimize] private static Vector<double> Cost(ReadOnlySpan<Vector<double>> x) => Functions.Sphere(x);
    }

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa] private sealed partial class Open;
}
