using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="RingSwarmAttribute"/>.</summary>
public struct RingSwarmRule : IMotion, IResettable, IScheduled
{
    private CoordinateTable _localBests;
    private double _inertia;
    private double _cognitive;
    private double _social;

    /// <inheritdoc cref="RingSwarmAttribute.EachSide"/>
    public int EachSide { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.InertiaStart"/>
    public double InertiaStart { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.InertiaEnd"/>
    public double InertiaEnd { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.CognitiveStart"/>
    public double CognitiveStart { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.CognitiveEnd"/>
    public double CognitiveEnd { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.SocialStart"/>
    public double SocialStart { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.SocialEnd"/>
    public double SocialEnd { get; set; }

    /// <inheritdoc cref="RingSwarmAttribute.Power"/>
    public double Power { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _localBests ??= new CoordinateTable(swarm);

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        double handover = PortableMath.Exp(Power * PortableMath.Log(swarm.Progress));
        _inertia = InertiaStart + ((InertiaEnd - InertiaStart) * swarm.Progress);
        _cognitive = CognitiveStart + ((CognitiveEnd - CognitiveStart) * handover);
        _social = SocialStart + ((SocialEnd - SocialStart) * handover);
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            _localBests.Put(agent, swarm.PersonalBest(Leader(swarm.PersonalBestScores, agent)));
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random) =>
        (coordinate.Velocity * _inertia)
        + (random.NextDouble() * _cognitive * (coordinate.PersonalBest - coordinate.Position))
        + (random.NextDouble() * _social * (_localBests.Read(coordinate.FirstAgent, coordinate.Index) - coordinate.Position));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly int Leader(ReadOnlySpan<Score> scores, int agent)
    {
        int leader = agent, reach = Math.Min(EachSide, scores.Length / 2);
        for (int place = agent - reach; place <= agent + reach; place++)
        {
            int neighbour = place + (place < 0 ? scores.Length : place >= scores.Length ? -scores.Length : 0);
            leader = scores[neighbour].IsBetterThan(scores[leader]) ? neighbour : leader;
        }

        return leader;
    }
}
