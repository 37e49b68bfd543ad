using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Boundary: a coordinate that leaves the box is drawn again, uniformly between its bounds.</summary>
[Rule(Slot.Boundary, typeof(RedrawBoundaryRule))]
public sealed class RedrawBoundaryAttribute : ComponentAttribute;
