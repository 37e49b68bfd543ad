using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Finish: a descent from the best agent, once early, as the swarm closes in, and at the end. It is a quasi-Newton
/// method, and where the objective is not smooth, an evolution strategy.
/// </summary>
[Rule(Slot.Finish, typeof(LocalFinishRule))]
public sealed class LocalFinishAttribute : ComponentAttribute;
