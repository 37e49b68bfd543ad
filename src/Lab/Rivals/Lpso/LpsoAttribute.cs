namespace Gsa.Gen.Rivals;

/// <summary>LPSO: particle swarm optimisation with a local best on a ring, after Eberhart and Kennedy (1995).</summary>
[Pso, RingSwarm]
public sealed class LpsoAttribute : VariantAttribute;
