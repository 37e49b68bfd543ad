using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Restart: a large budget is shared between ever longer searches and many brief ones, and a swarm that has collapsed is
/// given up at once.
/// </summary>
[Rule(Slot.Restart, typeof(AlternatingRestartsRule))]
public sealed class AlternatingRestartsAttribute : ComponentAttribute;
