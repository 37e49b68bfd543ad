using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Finish: local searches that open the run and end each swarm. They descend from the guess or the best agent, also under
/// constraints, and then share the work between further descents and an evolution strategy. In a space of whole numbers,
/// no setting is tried twice while there are others.
/// </summary>
[Rule(Slot.Finish, typeof(LocalFinishRule))]
public sealed class LocalFinishAttribute : ComponentAttribute;
