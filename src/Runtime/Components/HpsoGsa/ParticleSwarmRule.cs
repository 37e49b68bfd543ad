using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Particle swarm motion, with inertia and coefficients that change linearly over the run.</summary>
public struct ParticleSwarmRule : IStaggeredMotion, IScheduled, IPersistent
{
    private double _inertia;
    private double _cognitive;
    private double _social;

    /// <summary>w at the start.</summary>
    public double InertiaStart { get; set; }

    /// <summary>w at the end.</summary>
    public double InertiaEnd { get; set; }

    /// <summary>c1, the pull to the agent's own best, at the start.</summary>
    public double CognitiveStart { get; set; }

    /// <summary>c1 at the end.</summary>
    public double CognitiveEnd { get; set; }

    /// <summary>c2, the pull to the swarm's best, at the start.</summary>
    public double SocialStart { get; set; }

    /// <summary>c2 at the end.</summary>
    public double SocialEnd { get; set; }

    /// <summary>Whether the random factors are r1 (1 − r2) and r2 (1 − r1), instead of r1 and r2.</summary>
    public bool Dependent { get; set; }

    /// <inheritdoc/>
    public int AgentsPerBatch { get; set; }

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        _inertia = InertiaStart + ((InertiaEnd - InertiaStart) * swarm.Progress);
        _cognitive = CognitiveStart + ((CognitiveEnd - CognitiveStart) * swarm.Progress);
        _social = SocialStart + ((SocialEnd - SocialStart) * swarm.Progress);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random)
    {
        Vector<double> own = random.NextDouble(), shared = random.NextDouble();
        Vector<double> overlap = Dependent ? own * shared : Vector<double>.Zero;
        return (coordinate.Velocity * _inertia)
            + ((own - overlap) * _cognitive * (coordinate.PersonalBest - coordinate.Position))
            + ((shared - overlap) * _social * (coordinate.Best - coordinate.Position));
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("inertia", ref _inertia);
        archive.Exchange("cognitive", ref _cognitive);
        archive.Exchange("social", ref _social);
    }
}
