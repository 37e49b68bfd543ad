namespace Gsa.Gen.Rivals;

/// <summary>
/// DE-GSA (reconstructed): Li, Yin and Ma (2011). Each move of GSA is followed by a generation of differential evolution.
/// </summary>
[DifferentialPhase]
[Reconstructed]
public sealed class DeGsaAttribute : VariantAttribute;
