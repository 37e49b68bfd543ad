using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Boundary: a coordinate stops halfway between where it was and the bound that it crossed.</summary>
[Rule(Slot.Boundary, typeof(MidpointBoundaryRule))]
public sealed class MidpointBoundaryAttribute : ComponentAttribute;
