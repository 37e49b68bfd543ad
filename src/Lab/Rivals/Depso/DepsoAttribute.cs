namespace Gsa.Gen.Rivals;

/// <summary>
/// DEPSO: Zhang and Xie (2003), IEEE SMC, 3816–3821. Sweeps of PSO alternate with differential evolution of the own bests.
/// </summary>
[Pso, SpeedLimit(Share = 0.5), DifferentialMemoryPhase]
[ParticleSwarm(
    InertiaStart = 0.4, InertiaEnd = 0.4, CognitiveStart = 2, CognitiveEnd = 2, SocialStart = 2, SocialEnd = 2,
    Dependent = false, AgentsPerBatch = int.MaxValue)]
public sealed class DepsoAttribute : VariantAttribute;
