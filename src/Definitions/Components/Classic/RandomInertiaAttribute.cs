using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Motion: v = U · v + a, with U uniform for each agent and coordinate.</summary>
[Rule(Slot.Motion, typeof(RandomInertiaRule))]
public sealed class RandomInertiaAttribute : ComponentAttribute;
