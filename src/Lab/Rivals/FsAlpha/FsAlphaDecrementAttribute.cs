namespace Gsa.Gen.Rivals;

/// <summary>
/// FS-alpha decrement (reconstructed): Sombra, Valdez, Melin and Castillo (2013), with α falling from 84 to 16.
/// </summary>
[FuzzyScheduleAlpha(Increasing = false)]
[Reconstructed]
public sealed class FsAlphaDecrementAttribute : VariantAttribute;
