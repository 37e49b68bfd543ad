namespace Gsa.Gen.Tests;

public class SampleTests
{
    [Fact]
    public async Task Quickstart_solves_its_problem() =>
        Assert.StartsWith("264.4 cm² of metal, at radius 3.74 cm\n", await RunAsync("Quickstart"));

    [Fact]
    public async Task The_curve_fit_finds_the_published_constants() =>
        Assert.Matches(@"212\.68\n.* 0\.06412\n.* 1195\.4\n$", await RunAsync("CurveFit"));

    [Fact]
    public async Task The_tuned_controller_cuts_the_error_within_its_overshoot() =>
        Assert.Matches(@"error 10\.8,.*\nTuned +error [0-5]\.\d, overshoot (2\.0|[01]\.\d) %", await RunAsync("PidTuning"));

    /// <summary>The optimum was found for each width in turn, by bisection on the deflection's Lagrange multiplier.</summary>
    [Fact]
    public async Task The_cantilever_is_the_lightest_that_holds() =>
        Assert.Matches(@"^Width 3 cm.*\nVolume 69\.6 litres\n.*misses .*stress\[0\] by", await RunAsync("Cantilever"));

    [Fact]
    public async Task The_custom_component_solves_what_classic_GSA_cannot() =>
        Assert.Matches(@"^Classic GSA: +[\d.]+E\+1\d\nOwn component: [\d.]+E-1\d\n$", await RunAsync("CustomComponent"));

    [Fact]
    public async Task The_arm_follows_its_target_with_no_collections() =>
        Assert.Matches(@"\nWorst miss: +0\.0\d+ mm\n[^$]*\nCollections: +0\nAllocated: +0 bytes\n", await RunAsync("RobotArm"));

    private static Task<string> RunAsync(string sample) =>
        Dotnet.RunAsync(Repository.Root, [Repository.Program($"samples/{sample}")]);
}
