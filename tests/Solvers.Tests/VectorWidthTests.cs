using System.Globalization;
using System.Runtime.Intrinsics.X86;

namespace Gsa.Gen.Tests;

/// <summary>The vector width is fixed when a process starts, so each width runs tests/WidthProbe in a child.</summary>
public class VectorWidthTests
{
    private static readonly Lazy<Task<string[]>> TwoLanes = new(() => ProbeAsync("WidthProbe", [], WidthOf(2)));

    [LanesFact(4)]
    public async Task Four_lanes_give_the_bits_of_two() => await AssertSameBitsAsync(4, "WidthProbe");

    [LanesFact(8)]
    public async Task Eight_lanes_give_the_bits_of_two() => await AssertSameBitsAsync(8, "WidthProbe");

    [Fact]
    public async Task Eight_emulated_lanes_give_the_bits_of_two() => await AssertSameBitsAsync(8, "WidthProbe.Emulated");

    [Theory]
    [InlineData("WidthProbe", 2, "WidthProbe.Emulated", 8)]
    [InlineData("WidthProbe.Emulated", 8, "WidthProbe", 4)]
    public async Task A_checkpoint_resumes_to_the_same_bits_at_another_width(
        string saver, int lanes, string loader, int otherLanes)
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory();
        string[] unbroken = await ProbeAsync(saver, ["save", folder.FullName], WidthOf(lanes));
        string[] resumed = await ProbeAsync(loader, ["resume", folder.FullName], WidthOf(otherLanes));
        folder.Delete(recursive: true);
        Assert.NotEqual(unbroken[0], resumed[0]);
        Assert.Equal(9, unbroken[1..].Distinct().Count());
        Assert.Equal(unbroken[1..], resumed[1..]);
    }

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    [InlineData("DOTNET_EnableAVX2")]
    public async Task The_standard_job_is_solved_without(string feature)
    {
        string[] lines = await ProbeAsync("WidthProbe", ["standard-job"], (feature, "0"));
        Assert.Equal("2 lanes", lines[0]);
        Assert.InRange(double.Parse(lines[1], CultureInfo.InvariantCulture), 5e-18, 1e-16);
    }

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic")]
    [InlineData("DOTNET_EnableAVX2")]
    public async Task VectorMath_keeps_its_bits_without(string feature)
    {
        string[] lines = await ProbeAsync("WidthProbe", ["vector-math"], (feature, "0"));
        Assert.NotEmpty(lines[1..]);
        Assert.Equal((await TwoLanes.Value).TakeLast(lines.Length - 1), lines[1..]);
    }

    private static (string, string) WidthOf(int lanes) => ("DOTNET_MaxVectorTBitWidth", $"{64 * lanes}");

    private static async Task AssertSameBitsAsync(int lanes, string probe)
    {
        string[] narrow = await TwoLanes.Value;
        string[] wide = await ProbeAsync(probe, [], WidthOf(lanes));
        Assert.Equal(("2 lanes", $"{lanes} lanes"), (narrow[0], wide[0]));
        Assert.NotEmpty(narrow[1..]);
        Assert.Equal(narrow[1..], wide[1..]);
    }

    private static async Task<string[]> ProbeAsync(string probe, string[] arguments, (string, string) setting) =>
        (await Dotnet.RunAsync(Repository.Root, [Repository.Program($"tests/{probe}"), .. arguments], setting))
        .Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private sealed class LanesFactAttribute : FactAttribute
    {
        public LanesFactAttribute(int lanes) =>
            Skip = (lanes == 8 ? Avx512F.IsSupported : Avx2.IsSupported) ? null : $"This processor has no {lanes}-lane vectors.";
    }
}
