using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>Under a force that grows with distance, G0 is a ratio, whatever the bounds.</summary>
public class SpringScaleTests
{
    [Theory]
    [InlineData("Bounds(-100, 100), «ClassicGsa», Spring", "too large; write [ExponentialGravity(G0 = 1)]")]
    [InlineData("«ClassicGsa», Spring", "is a ratio")]
    [InlineData("«ExponentialGravity»", "is a ratio")]
    [InlineData("«Scaa», Spring", "[StabilityConstrainedAlpha(G0 = 1)]")]
    [InlineData("ClassicGsa, Spring, ExponentialGravity(G0 = «0.001»)", "too small")]
    public Task A_ratio_far_from_1_is_reported(string attributes, string advice) =>
        ReportAsync("GSA019", $"[{Two}, {attributes}] partial class S;", advice);

    [Fact]
    public Task A_ratio_near_1_suits_any_box() =>
        NoReportAsync($"[{Two}, Bounds(0, 1e9), ClassicGsa, Spring, ExponentialGravity(G0 = 1)] partial class S;");
}
