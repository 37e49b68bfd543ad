namespace Gsa.Gen.Rivals;

/// <summary>
/// FS-alpha increase (reconstructed): Sombra, Valdez, Melin and Castillo (2013), with α rising from 16 to 84.
/// </summary>
[FuzzyScheduleAlpha]
[Reconstructed]
public sealed class FsAlphaIncreaseAttribute : VariantAttribute;
