namespace Gsa.Gen.Rivals;

/// <summary>
/// GAPSO: Kao and Zahara (2008), Applied Soft Computing 8(2), 849–857. The better half breeds, and the worse half flies.
/// </summary>
[RandomVelocityStart, GeneticSwarm, ProportionalPopulation]
public sealed class GapsoAttribute : VariantAttribute;
