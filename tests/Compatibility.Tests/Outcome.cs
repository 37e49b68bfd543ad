namespace Gsa.Gen.Tests;

/// <summary>How a run ended, as a release's Library/Outcome.cs describes it.</summary>
internal sealed record Outcome(
    bool KeepsItsPath, double Error, long Evaluations, long? Calls, long Strays, bool IsFeasible, string StopReason, string Bits)
{
    /// <summary>[Auto] may take another path to the optimum. Anything else must evaluate the very same points.</summary>
    public void AssertMatches(Outcome released)
    {
        Assert.Equal((released.StopReason, IsFeasible: true, Strays: 0), (StopReason, IsFeasible, Strays));
        Assert.InRange(Error, 0, 1e-5);
        Assert.Equal(released.Calls is null ? null : Evaluations, Calls);
        if (StopReason == nameof(Gen.StopReason.MaxEvaluations))
        {
            Assert.Equal(released.Evaluations, Evaluations);
        }

        if (released.KeepsItsPath)
        {
            Assert.Equal(released.Bits, Bits);
        }
    }
}
