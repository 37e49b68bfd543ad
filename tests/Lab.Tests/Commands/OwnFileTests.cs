using static Gsa.Gen.Tests.Workbench;

namespace Gsa.Gen.Tests;

public sealed class OwnFileTests : IDisposable
{
    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData("report.html")]
    [InlineData("tables.md")]
    [InlineData("tables.tex")]
    public async Task A_report_replaces_its_own_files_but_not_the_users(string name)
    {
        await OutputAsync("report", Runs("first"));
        await OutputAsync("report", Runs("second"));
        Assert.Contains("second", File.ReadAllText(_bench[name]));

        _bench.Write(name, "mine");
        (int code, _, string status) = await GsaAsync("report", Runs("third"));

        Assert.Equal((1, "mine"), (code, File.ReadAllText(_bench[name])));
        Assert.Contains($"{name} would be replaced", status);
    }

    [Fact]
    public async Task A_report_with_no_picture_leaves_the_users()
    {
        string picture = _bench.Write("convergence.png", "mine");
        await OutputAsync("report", Runs("A"));
        Assert.Equal("mine", File.ReadAllText(picture));
    }

    [Fact]
    public async Task A_study_does_not_start_where_its_report_would_replace_the_users_file()
    {
        string picture = _bench.Write("convergence.png", "mine");
        (int code, _, string status) = await GsaAsync(
            "compare", "gsa", "--functions", "sphere", "--dimensions", "2", "--runs", "1", "--out", _bench["."]);

        Assert.Equal(1, code);
        Assert.Contains("convergence.png would be replaced", status);
        Assert.Equal([picture], Directory.GetFiles(_bench[""]));
    }

    [Fact]
    public async Task A_file_is_no_folder_for_a_report()
    {
        string runs = Runs("A");
        (int code, _, string status) = await GsaAsync("report", runs, "--out", runs);
        Assert.Equal(1, code);
        Assert.StartsWith($"Cannot write the report to {runs}", status);
    }

    private string Runs(string algorithm) => _bench.Write("other.csv", $"algorithm,problem,value\n{algorithm},f,1\n");
}
