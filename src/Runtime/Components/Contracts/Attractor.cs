namespace Gsa.Gen.Components;

/// <summary>One of the points that pull on an agent.</summary>
/// <param name="agent">The agent whose position pulls.</param>
/// <param name="mass">Its mass, usually from <see cref="Swarm.Masses"/>. A negative mass repels.</param>
public readonly struct Attractor(int agent, double mass)
{
    /// <summary>The agent whose position pulls.</summary>
    public int Agent { get; } = agent;

    /// <summary>Its mass. A negative mass repels.</summary>
    public double Mass { get; } = mass;
}
