using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Attraction that turns to repulsion along any coordinate where the offset reaches a growing radius.</summary>
public struct AttractionRepulsionRule : IRepellingForce, IScheduled, IPersistent
{
    private double _share;

    /// <summary>The final radius, as a share of the box's width.</summary>
    public double Reach { get; set; }

    /// <inheritdoc cref="AttractionRule.Epsilon"/>
    public double Epsilon { get; set; }

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        double iteration = Math.Max(1, (double)swarm.Evaluations / swarm.Count);
        _share = iteration == 1 ? 0 : Reach * PortableMath.Log(iteration) / PortableMath.Log(iteration / swarm.Progress);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Strength(in Pair pair) => new AttractionRule { Epsilon = Epsilon }.Strength(pair);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly double Radius(Swarm swarm, int d) => _share * (swarm.Upper[d] - swarm.Lower[d]);

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive) => archive.Exchange("share", ref _share);
}
