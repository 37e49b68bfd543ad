namespace Gsa.Gen;

/// <summary>
/// PSOGSA: Mirjalili and Hashim (2010), "A new hybrid PSOGSA algorithm for function optimization", ICCIA, 374–377.
/// </summary>
[ExponentialGravity(G0 = 1), LinearKbest(FinalPercent = 100), SocialMotion]
[DefaultAgents(30)]
public sealed class PsogsaAttribute : VariantAttribute;
