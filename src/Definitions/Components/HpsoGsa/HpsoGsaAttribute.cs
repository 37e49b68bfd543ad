namespace Gsa.Gen;

/// <summary>
/// HPSO-GSA: Jiang, Zhang and Chen (2020), "Sequential hybrid particle swarm optimization and gravitational search
/// algorithm with dependent random coefficients", Mathematical Problems in Engineering.
/// </summary>
[RandomVelocityStart, ParticleSwarm, GravityPhase, ClampBoundary, SpeedLimit(Share = 0.25)]
[DefaultAgents(60)]
public sealed class HpsoGsaAttribute : VariantAttribute;
