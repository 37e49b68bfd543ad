using Gsa.Gen.Rivals;

namespace Gsa.Gen.Tests;

/// <summary>The rivals that only change α: their curves, and the figures of Sun et al. 2018, Tables 2 and 4.</summary>
public partial class AlphaScheduleTests
{
    [Theory]
    [InlineData("MgsaAlpha", 10.16, 23.79, 25.0, 26.21, 39.84)]
    [InlineData("FsAlphaIncrease", 16.3, 43.8, 50.0, 56.2, 83.7)]
    [InlineData("FsAlphaDecrement", 83.7, 56.2, 50.0, 43.8, 16.3)]
    public void Alpha_follows_its_curve_and_sets_the_gravity(string variant, params double[] atEachQuarter)
    {
        const int Iterations = 4000;
        List<(double Alpha, double Gravity)> moves = [];
        Catalogue.Create(variant).Run(
            Functions.Sphere,
            Catalogue.Box(100, 50 * Iterations) with { Observer = now => moves.Add((now.Alpha[0], now.Gravity[0])) });
        foreach ((int quarter, double alpha) in atEachQuarter.Index())
        {
            int t = Math.Clamp(quarter * Iterations / 4, 1, Iterations - 1);
            Assert.Equal(alpha, moves[t].Alpha, 0.15);
            Assert.Equal(1, moves[t].Gravity / (100 * Math.Exp(-moves[t].Alpha * t / Iterations)), 1e-12);
        }
    }

    [Fact]
    public void A_wider_centroid_takes_in_the_whole_high_set()
    {
        double first = double.NaN;
        SolveOptions options = Catalogue.Box(100, 1_000_000) with { Observer = now => first = now.Alpha[0] };
        ISolver solver = new WideDecrement();
        solver.Start(options);
        solver.Step(Functions.Sphere);
        solver.Step(Functions.Sphere);
        Assert.Equal(100, first, 0.1);
    }

    [Theory]
    [InlineData(typeof(MgsaAlpha30), 69.3, 4.5e-34, 124, 3.0e-16)]
    [InlineData(typeof(FuzzyGsa30), 56.4, 7.3e-27, 103, 4.3e-13)]
    [InlineData(typeof(Increase30), 44.3, 1.3e-38, 71.6, 1.2e-18)]
    [InlineData(typeof(Decrement30), 24.7, 6.5e-27, 51.4, 3.9e-13)]
    public void The_published_costs_and_final_values_are_reached(
        Type solver, double sphereCost, double sphereFinal, double schwefelCost, double schwefelFinal)
    {
        Check(Functions.Sphere, 100, sphereCost, sphereFinal);
        Check(Schwefel222, 10, schwefelCost, schwefelFinal);

        // Cost is thousands of evaluations to reach 0.001. The published finals are means, which lie above most runs.
        void Check(Func<ReadOnlySpan<double>, double> objective, double halfWidth, double cost, double final)
        {
            var runner = (ISolver)Activator.CreateInstance(solver)!;
            SolveOptions options = Catalogue.Box(halfWidth, 300_000, dimension: 30);
            double median = Statistics.MedianOf(
                3, seed => runner.Run(objective, options with { Seed = seed, Target = 0.001 }).Evaluations / 1000.0);
            Assert.InRange(median, 0.95 * cost, 1.05 * cost);
            Assert.InRange(runner.Run(objective, options).Value, final / 100, final * 30);
        }
    }

    private static double Schwefel222(ReadOnlySpan<double> x)
    {
        double sum = 0, product = 1;
        foreach (double coordinate in x)
        {
            (sum, product) = (sum + Math.Abs(coordinate), product * Math.Abs(coordinate));
        }

        return sum + product;
    }

    [Solver(Dimension = 30), MgsaAlpha] private sealed partial class MgsaAlpha30;
    [Solver(Dimension = 30), FuzzyGsa] private sealed partial class FuzzyGsa30;
    [Solver(Dimension = 30), FsAlphaIncrease] private sealed partial class Increase30;
    [Solver(Dimension = 30), FsAlphaDecrement] private sealed partial class Decrement30;

    [Solver(Dimension = Catalogue.D), FsAlphaDecrement, FuzzyScheduleAlpha(Increasing = false, UpperEnd = 150)]
    private sealed partial class WideDecrement;
}
