using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>v = w · v + c1 · U · a + c2 · U · (best − x), with w either uniform or linear in progress.</summary>
public struct SocialMotionRule : IMotion, IScheduled
{
    private double _inertia;

    /// <summary>c1, the weight of the acceleration.</summary>
    public double Gravity { get; set; }

    /// <summary>c2, the pull to the swarm's best.</summary>
    public double Social { get; set; }

    /// <summary>w at the start; negative for a uniform draw.</summary>
    public double InertiaStart { get; set; }

    /// <summary>w at the end; negative for a uniform draw.</summary>
    public double InertiaEnd { get; set; }

    /// <inheritdoc/>
    public void Update(Swarm swarm) => _inertia = InertiaStart + ((InertiaEnd - InertiaStart) * swarm.Progress);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random)
    {
        Vector<double> inertia = InertiaStart < 0 || InertiaEnd < 0 ? random.NextDouble() : new Vector<double>(_inertia);
        return (inertia * coordinate.Velocity)
            + (random.NextDouble() * Gravity * coordinate.Acceleration)
            + (random.NextDouble() * Social * (coordinate.Best - coordinate.Position));
    }
}
