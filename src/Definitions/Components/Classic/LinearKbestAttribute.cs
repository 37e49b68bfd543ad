using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Neighbourhood: the best K agents attract, with K falling linearly from the whole swarm.</summary>
[Rule(Slot.Neighbourhood, typeof(LinearKbestRule), MinimumAgents = 2)]
public sealed class LinearKbestAttribute : ComponentAttribute
{
    /// <summary>The percentage of the swarm that still attracts at the end. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, AtMost = 100, Tunable = true)]
    public double FinalPercent { get; set; }
}
