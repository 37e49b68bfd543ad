namespace Gsa.Gen.Tests;

public class SampleTests
{
    [Fact]
    public async Task Quickstart_solves_its_problem() =>
        Assert.Matches(@"^[\d.]+E-1[78] at \[.* after 50000 evaluations", await RunAsync("Quickstart"));

    private static Task<string> RunAsync(string sample) => Dotnet.RunAsync(Repository.Root, [Repository.Program($"samples/{sample}")]);
}
