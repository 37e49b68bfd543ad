namespace Gsa.Gen;

/// <summary>
/// PTGSA: Joshi and Bansal (2020), "Parameter tuning for meta-heuristics", Knowledge-Based Systems,
/// doi:10.1016/j.knosys.2019.105094.
/// </summary>
[ElementaryWeights]
public sealed class PtgsaAttribute : VariantAttribute;
