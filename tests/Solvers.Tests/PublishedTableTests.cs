using Gsa.Gen.Problems;
using static Gsa.Gen.Problems.ClassicFunction;

namespace Gsa.Gen.Tests;

/// <summary>
/// Medians at each paper's protocol (D = 30), against its table. A row's factor reflects how widely single runs spread
/// on that function, and each variant has a row that classic GSA is shown to fail.
/// </summary>
public partial class PublishedTableTests
{
    private delegate double Variant(Func<ReadOnlySpan<double>, double> objective, SolveOptions options);

    private static Variant Gsa50 => (f, options) => new GsaSolver().Solve(f, options).Value;

    private static Variant Gsa60 => (f, options) => new Gsa60Solver().Solve(f, options).Value;

    private static Variant Ekrgsa => (f, options) => new EkrgsaSolver().Solve(f, options).Value;

    private static Variant Scaa => (f, options) => new ScaaSolver().Solve(f, options).Value;

    private static Variant Ptgsa => (f, options) => new PtgsaSolver().Solve(f, options).Value;

    private static Variant Ligsa => (f, options) => new LigsaSolver().Solve(f, options).Value;

    private static Variant HpsoGsa => (f, options) => new HpsoGsaSolver().Solve(f, options).Value;

    [Theory]
    [InlineData(Sphere, 1.92e-17, 2.13e-19, 1.6)]
    [InlineData(Schwefel222, 2.28e-8, 2.71e-9, 1.6)]
    [InlineData(Schwefel12, 264, 2340, 1.6)]
    [InlineData(Schwefel221, 3.44e-9, 1.38e-8, 2)]
    [InlineData(Rosenbrock, 26.14, 24.56, 1.02)]
    [InlineData(Ackley, 3.35e-9, 3.01e-10, 1.6)]
    [InlineData(Penalized1, 1.49e-19, 1.18e-21, 2)]
    [InlineData(Penalized2, 2.07e-18, 2.30e-20, 2)]
    public void GSA_and_EKRGSA_give_He_2019_table_3(ClassicFunction function, double gsa, double ekrgsa, double factor)
    {
        double classic = Median(Gsa50, Classic.Create(function), 50_000, runs: 21);
        Assert.InRange(classic, gsa / factor, gsa * factor);
        Assert.InRange(Median(Ekrgsa, Classic.Create(function), 50_000, runs: 21), ekrgsa / factor, ekrgsa * factor);
        Assert.NotInRange(classic, ekrgsa / factor, ekrgsa * factor);
    }

    [Fact]
    public void SCAA_gives_Sun_2018_table_2()
    {
        AssertOnlyTheVariantIsIn(13.21 / 1.1, 13.21 * 1.1, Scaa, Gsa50, Classic.Create(Rosenbrock), 300_000, runs: 3);
        AssertOnlyTheVariantIsIn(0, 1e-35, Scaa, Gsa50, Classic.Create(Sphere), 300_000, runs: 3);
        Assert.InRange(Median(Scaa, Classic.Create(Schwefel12), 300_000, runs: 9), 7.7e-3 / 4, 7.7e-3 * 4);
    }

    [DataTheory]
    [InlineData(1, 4.093e5)]
    [InlineData(6, 5.587e4)]
    [InlineData(10, 1.921e5)]
    public void SCAA_gives_Sun_2018_table_3(int function, double mean) =>
        Assert.InRange(Median(Scaa, Suite2015(function), 300_000, runs: 7), mean / 2, mean * 2);

    [DataTheory]
    [InlineData(1, 3.52e5)]
    [InlineData(8, 1.52e4)]
    public void PTGSA_gives_Joshi_2020_table_1(int function, double mean) =>
        Assert.InRange(Median(Ptgsa, Suite2015(function), 300_000, runs: 7), mean / 2, mean * 2);

    [DataTheory]
    [InlineData(6, 2.36e4)]
    [InlineData(10, 2.99e4)]
    public void PTGSA_gives_the_rows_of_Joshi_2020_where_GSA_is_far_behind(int function, double mean) =>
        AssertOnlyTheVariantIsIn(mean / 2, mean * 2, Ptgsa, Gsa50, Suite2015(function), 300_000, runs: 7);

    [DataTheory]
    [InlineData(6, 3.59, 2)]
    [InlineData(8, 45.6, 1.3)]
    [InlineData(9, 56.1, 2)]
    [InlineData(10, 1800, 1.3)]
    public void LIGSA_gives_the_rows_of_Sun_2016_where_GSA_is_far_behind(int function, double mean, double factor) =>
        AssertOnlyTheVariantIsIn(mean / factor, mean * factor, Ligsa, Gsa60, Suite2014(function), 60_000, runs: 15);

    [DataTheory]
    [InlineData(12, 7.63e-3, 2)]
    [InlineData(13, 0.234, 1.6)]
    public void LIGSA_gives_Sun_2016_tables_3_and_4(int function, double mean, double factor) =>
        Assert.InRange(Median(Ligsa, Suite2014(function), 60_000, runs: 15), mean / factor, mean * factor);

    [Fact]
    public void HPSO_GSA_solves_the_sphere_and_Rastrigin()
    {
        Assert.InRange(Median(HpsoGsa, Classic.Create(Sphere), 30_000, runs: 21), 0, 1e-8);
        Assert.InRange(Median(HpsoGsa, Classic.Create(Rastrigin), 30_000, runs: 21), 0, 35);

        // Classic GSA passes those two as well, so the wide box of Griewank's function tells them apart.
        AssertOnlyTheVariantIsIn(0, 0.1, HpsoGsa, Gsa60, Classic.Create(Griewank), 30_000, runs: 21);
    }

    private static Problem Suite2014(int function) => Cec2014.Load(Path.Combine(TestData.Folder, "cec", "2014"), function, 30);

    private static Problem Suite2015(int function) => Cec2015.Load(Path.Combine(TestData.Folder, "cec", "2015"), function, 30);

    private static void AssertOnlyTheVariantIsIn(
        double low, double high, Variant variant, Variant classic, Problem problem, long budget, int runs)
    {
        Assert.InRange(Median(variant, problem, budget, runs), low, high);
        Assert.NotInRange(Median(classic, problem, budget, runs), low, high);
    }

    private static double Median(Variant variant, Problem problem, long budget, int runs) => Statistics.MedianOf(
        runs,
        seed => variant(
            problem.Evaluate, new() { Seed = seed, MaxEvaluations = budget, Lower = problem.Lower, Upper = problem.Upper })
            - problem.Optimum);

    [Solver(Dimension = 30), ClassicGsa] private sealed partial class GsaSolver;
    [Solver(Dimension = 30, Agents = 60), ClassicGsa] private sealed partial class Gsa60Solver;
    [Solver(Dimension = 30), Ekrgsa] private sealed partial class EkrgsaSolver;
    [Solver(Dimension = 30), Scaa] private sealed partial class ScaaSolver;
    [Solver(Dimension = 30), Ptgsa] private sealed partial class PtgsaSolver;
    [Solver(Dimension = 30), Ligsa] private sealed partial class LigsaSolver;
    [Solver(Dimension = 30), HpsoGsa] private sealed partial class HpsoGsaSolver;
}
