namespace Gsa.Gen;

/// <summary>
/// GGSA, the GSA guided by the best so far: Mirjalili and Lewis (2014), Neural Computing and Applications 25, 1569–1584.
/// </summary>
[GuidedMotion(Gravity = 2, Guidance = 2)]
[DefaultAgents(50)]
public sealed class GgsaAttribute : VariantAttribute;
