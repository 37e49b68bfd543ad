using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Mass: in proportion to (worst − value) / (worst − best), and summing to 1.</summary>
[Rule(Slot.Mass, typeof(NormalizedMassRule))]
public sealed class NormalizedMassAttribute : ComponentAttribute;
