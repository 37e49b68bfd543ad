using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Swarm size: chosen from the dimension and the budget unless <see cref="SolverAttribute.Agents"/> is set, and shrinking
/// linearly as the worst agents are dropped.
/// </summary>
[Rule(Slot.SwarmSize, typeof(ShrinkingSwarmRule))]
public sealed class ShrinkingSwarmAttribute : ComponentAttribute
{
    /// <summary>The number of agents at the end of the budget. The default is 4.</summary>
    [Parameter(4, AtLeast = 2, AtMost = 10_000)]
    public int FinalAgents { get; set; }
}
