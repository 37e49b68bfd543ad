namespace Gsa.Gen.Rivals;

/// <summary>
/// MGSA-alpha (reconstructed): Li, Chang, Huang, Liu and Zhang (2016), without their mutation, as Sun et al. (2018) ran it.
/// </summary>
[HyperbolicAlpha]
[Reconstructed]
public sealed class MgsaAlphaAttribute : VariantAttribute;
