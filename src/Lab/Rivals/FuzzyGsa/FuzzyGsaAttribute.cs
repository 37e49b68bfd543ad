namespace Gsa.Gen.Rivals;

/// <summary>FuzzyGSA (reconstructed): Saeidi-Khabisi and Rashedi (2012). All its sets and rules are guessed.</summary>
[FuzzyFeedbackAlpha]
[Reconstructed]
public sealed class FuzzyGsaAttribute : VariantAttribute;
