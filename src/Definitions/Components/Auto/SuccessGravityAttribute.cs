using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Gravity: a constant between 0 and 1 for each agent, drawn around a value that rises with the swarm's success rate, or
/// around values that recently succeeded.
/// </summary>
[Rule(Slot.Gravity, typeof(SuccessGravityRule))]
public sealed class SuccessGravityAttribute : ComponentAttribute;
