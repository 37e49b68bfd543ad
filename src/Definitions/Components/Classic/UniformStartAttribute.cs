using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Start: agents are spread uniformly over the box, at rest.</summary>
[Rule(Slot.Start, typeof(UniformStartRule))]
public sealed class UniformStartAttribute : ComponentAttribute;
