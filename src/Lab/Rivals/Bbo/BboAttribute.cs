namespace Gsa.Gen.Rivals;

/// <summary>
/// Biogeography-based optimisation: Simon (2008), IEEE Transactions on Evolutionary Computation 12(6), 702–713.
/// </summary>
[Migration]
public sealed class BboAttribute : VariantAttribute;
