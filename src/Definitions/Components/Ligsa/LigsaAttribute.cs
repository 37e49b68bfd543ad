namespace Gsa.Gen;

/// <summary>
/// LIGSA: Sun, Zhang, Wang, Yao, Ma and Couples (2016), "Locally informed gravitational search algorithm", Knowledge-
/// Based Systems 104, 134–144.
/// </summary>
[RelativeMass, Ring, GuidedMotion, SpeedLimit, DuplicateRemoval]
[DefaultAgents(60)]
public sealed class LigsaAttribute : VariantAttribute;
