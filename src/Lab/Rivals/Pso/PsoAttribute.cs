namespace Gsa.Gen.Rivals;

/// <summary>
/// PSO with linearly falling inertia: Shi and Eberhart (1999), CEC, 1945–1950. The best is updated once a sweep.
/// </summary>
[RandomVelocityStart, ClampBoundary, SpeedLimit(Share = 0.25)]
[ParticleSwarm(
    CognitiveStart = 2, CognitiveEnd = 2, SocialStart = 2, SocialEnd = 2,
    Dependent = false, AgentsPerBatch = int.MaxValue)]
[DefaultAgents(60)]
public sealed class PsoAttribute : VariantAttribute;
