using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Neighbourhood: each agent is attracted by its 2 · ⌊Share · N / 2⌋ nearest neighbours by index, and by at least 2 (Sun
/// et al. 2016).
/// </summary>
[Rule(Slot.Neighbourhood, typeof(RingRule), MinimumAgents = 3)]
public sealed class RingAttribute : ComponentAttribute
{
    /// <summary>The size of a neighbourhood, as a share of the swarm. The default is 0.15.</summary>
    [Parameter(0.15, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Share { get; set; }
}
