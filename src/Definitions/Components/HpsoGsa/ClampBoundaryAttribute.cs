using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Boundary: a coordinate stops at the bound that it crossed (Jiang et al. 2020).</summary>
[Rule(Slot.Boundary, typeof(ClampBoundaryRule))]
public sealed class ClampBoundaryAttribute : ComponentAttribute;
