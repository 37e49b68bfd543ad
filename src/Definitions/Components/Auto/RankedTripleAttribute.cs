using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Neighbourhood: each agent is attracted by one of the best and by one drawn by rank, and repelled by one drawn at
/// random, all with unit mass.
/// </summary>
[Rule(Slot.Neighbourhood, typeof(RankedTripleRule), MinimumAgents = 4, Traits = RuleTraits.IgnoresMasses)]
public sealed class RankedTripleAttribute : ComponentAttribute;
