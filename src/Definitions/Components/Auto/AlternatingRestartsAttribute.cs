using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Restart: a large budget is shared between ever longer swarms, which alternate with the finish if there is one. A swarm
/// that has collapsed is given up at once.
/// </summary>
[Rule(Slot.Restart, typeof(AlternatingRestartsRule))]
public sealed class AlternatingRestartsAttribute : ComponentAttribute;
