namespace Gsa.Gen;

/// <summary>
/// The gravitational search algorithm of Rashedi, Nezamabadi-pour and Saryazdi (2009), Information Sciences 179(13),
/// 2232–2248.
/// </summary>
[UniformStart, NormalizedMass, ExponentialGravity, LinearKbest, Attraction, RandomInertia, RedrawBoundary]
[DefaultAgents(50)]
public sealed class ClassicGsaAttribute : VariantAttribute;
