namespace Gsa.Gen.Tests;

public class SampleTests
{
    [Fact]
    public async Task Quickstart_solves_its_problem() =>
        Assert.Matches(@"^[\d.]+E-1[78] at \[.* after 50000 evaluations", await RunAsync("Quickstart"));

    [Fact]
    public async Task The_custom_component_solves_what_classic_GSA_cannot() =>
        Assert.Matches(@"^Classic GSA: +[\d.]+E\+1\d\nOwn component: [\d.]+E-1\d\n$", await RunAsync("CustomComponent"));

    private static Task<string> RunAsync(string sample) => Dotnet.RunAsync(Repository.Root, [Repository.Program($"samples/{sample}")]);
}
