using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Neighbourhood: the best K = N · (FinalPercent / 100)^(t / T) agents attract (He et al. 2019).</summary>
[Rule(Slot.Neighbourhood, typeof(ExponentialKbestRule), MinimumAgents = 2)]
public sealed class ExponentialKbestAttribute : ComponentAttribute
{
    /// <summary>The percentage of the swarm that still attracts at the end. The default is 2.</summary>
    [Parameter(2.0, Above = 0, AtMost = 100, Tunable = true)]
    public double FinalPercent { get; set; }
}
