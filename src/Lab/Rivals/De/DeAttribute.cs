namespace Gsa.Gen.Rivals;

/// <summary>DE/rand/1/bin: Storn and Price (1997), Journal of Global Optimization 11(4), 341–359.</summary>
[DifferentialEvolution]
public sealed class DeAttribute : VariantAttribute;
