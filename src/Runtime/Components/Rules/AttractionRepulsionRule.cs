using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Attraction that turns to repulsion along any coordinate where the offset reaches a growing radius.</summary>
public struct AttractionRepulsionRule : ICoordinateForce, IResettable, IScheduled, IPersistent
{
    private double[] _radii;

    /// <summary>The final radius, as a share of the box's width.</summary>
    public double Reach { get; set; }

    /// <inheritdoc cref="AttractionRule.Epsilon"/>
    public double Epsilon { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _radii ??= new double[swarm.Dimension];

    /// <inheritdoc/>
    public readonly void Update(Swarm swarm)
    {
        double iteration = Math.Max(1, (double)swarm.Evaluations / swarm.Count);
        double share = iteration == 1 ? 0 : Reach * PortableMath.Log(iteration) / PortableMath.Log(iteration / swarm.Progress);
        for (int d = 0; d < _radii.Length; d++)
        {
            _radii[d] = share * (swarm.Upper[d] - swarm.Lower[d]);
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Strength(in Pair pair) => new AttractionRule { Epsilon = Epsilon }.Strength(pair);

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Pull(Vector<double> offset, int d) =>
        offset ^ (Vector.AsVectorDouble(Vector.GreaterThanOrEqual(Vector.Abs(offset), Vector.Create(_radii[d]))) & Vector.Create(-0.0));

    /// <inheritdoc/>
    public readonly void Exchange(Swarm swarm, StateArchive archive) => archive.Exchange("radii", _radii);
}
