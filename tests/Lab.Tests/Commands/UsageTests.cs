using static Gsa.Gen.Tests.Workbench;

namespace Gsa.Gen.Tests;

public class UsageTests
{
    [Theory]
    [InlineData("", "gsa reproduce ekrgsa")]
    [InlineData("compare --help", "--sweep ExponentialGravity.Alpha")]
    [InlineData("try -h", "Exit codes")]
    [InlineData("list variants", "AR-GSA (reconstructed)")]
    [InlineData("list components", "G0 = 100, Alpha = 20")]
    [InlineData("list suites", "rastrigin")]
    [InlineData("list", "hpso-gsa")]
    public async Task Help_and_lists_say_what_there_is(string line, string expected) =>
        Assert.Contains(expected, await OutputAsync(line.Split(' ', StringSplitOptions.RemoveEmptyEntries)));

    [Theory]
    [InlineData("frobnicate", 2, "gsa --help")]
    [InlineData("reproduce", 2, "gsa reproduce --help")]
    [InlineData("reproduce newton", 2, "ekrgsa")]
    [InlineData("reproduce scaa --runs 0", 2, "--runs takes a whole number from 1")]
    [InlineData("compare gsa --dimensions 10,x", 2, "not 'x'")]
    [InlineData("compare gsa --run 3", 2, "no option '--run'")]
    [InlineData("reproduce scaa --experiment none", 1, "it has main")]
    [InlineData("reproduce ligsa --data no-such-folder", 1, "no-such-folder")]
    [InlineData("compare gsa gravity", 1, "no variant or component 'gravity'")]
    [InlineData("compare gsa --functions cube", 1, "cube")]
    [InlineData("compare Scaa,Ekrgsa", 1, "Scaa, Ekrgsa: GSA009")]
    [InlineData("compare Scaa]class{}//", 1, "neither a name")]
    [InlineData("compare gsa --sweep Alpha=1,2", 1, "write ExponentialGravity.Alpha")]
    [InlineData("compare gsa --sweep Ring.Share=0.1", 1, "nothing is swept")]
    [InlineData("compare gsa --sweep Agents=1.5", 1, "whole numbers")]
    [InlineData("compare gsa --sweep ExponentialGravity.G0=-1", 1, "GSA, G0 = -1: GSA011")]
    [InlineData("compare gsa --sweep Agents=10 --sweep agents=20", 1, "Agents is swept twice")]
    [InlineData("try ", 2, "An argument is empty")]
    [InlineData("reproduce ekrgsa --out ", 2, "An argument is empty")]
    [InlineData("compare gsa --sweep ExponentialGravity.G0=NaN", 1, "'NaN' is not a value")]
    [InlineData("report no-such.csv", 1, "no-such.csv")]
    [InlineData("try .", 1, ". is a folder")]
    [InlineData("try NoSuch.cs", 1, "NoSuch.cs cannot be read")]
    public async Task A_mistake_gets_its_exit_code_and_a_message_that_names_it(string line, int expectedCode, string expected)
    {
        (int code, string output, string status) = await GsaAsync(line.Split(' '));
        Assert.Contains(expected, status);
        Assert.Equal((expectedCode, ""), (code, output));
    }
}
