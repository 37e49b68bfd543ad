namespace Gsa.Gen;

/// <summary>
/// EKRGSA: He, Zhu, Wang, Yu and Yao (2019), "A modified gravitational search algorithm for function optimization", IEEE
/// Access, doi:10.1109/ACCESS.2018.2889854.
/// </summary>
[ExponentialGravity(G0 = 1000, Alpha = 25), ExponentialKbest, AttractionRepulsion]
public sealed class EkrgsaAttribute : VariantAttribute;
