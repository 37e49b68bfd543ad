using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Mass: (worst − value) / (worst − best), so the heaviest is 1 (Sun et al. 2016, equation 1).</summary>
[Rule(Slot.Mass, typeof(RelativeMassRule))]
public sealed class RelativeMassAttribute : ComponentAttribute;
