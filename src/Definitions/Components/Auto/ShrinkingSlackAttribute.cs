using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Slack: small constraint violations are overlooked at first, so that the swarm can move along an equality or a thin
/// feasible region. The slack is gone well before the budget is.
/// </summary>
[Rule(Slot.Slack, typeof(ShrinkingSlackRule))]
public sealed class ShrinkingSlackAttribute : ComponentAttribute;
