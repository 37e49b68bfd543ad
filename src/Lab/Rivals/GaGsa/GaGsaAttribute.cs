namespace Gsa.Gen.Rivals;

/// <summary>
/// GA-GSA or GAGSA (reconstructed): Sun and Zhang (2013). A genetic generation replaces the move when the search stagnates.
/// </summary>
[GeneticRenewal]
[Reconstructed]
public sealed class GaGsaAttribute : VariantAttribute;
