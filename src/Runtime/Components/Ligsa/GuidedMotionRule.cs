using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>v = U · v + c1 · a + c2 · (best − x), with c2 rising and c1 falling as a power of progress.</summary>
public struct GuidedMotionRule : IMotion, IScheduled, IPersistent
{
    private double _gravityWeight;
    private double _guidanceWeight;

    /// <summary>c1 at the start.</summary>
    public double Gravity { get; set; }

    /// <summary>c2 at the end.</summary>
    public double Guidance { get; set; }

    /// <summary>The power of progress that hands over from one to the other.</summary>
    public double Power { get; set; }

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        double handover = PortableMath.Exp(Power * PortableMath.Log(swarm.Progress));
        _gravityWeight = Gravity * (1 - handover);
        _guidanceWeight = Guidance * handover;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random) =>
        (random.NextDouble() * coordinate.Velocity)
        + (coordinate.Acceleration * _gravityWeight)
        + ((coordinate.Best - coordinate.Position) * _guidanceWeight);

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("gravity-weight", ref _gravityWeight);
        archive.Exchange("guidance-weight", ref _guidanceWeight);
    }
}
