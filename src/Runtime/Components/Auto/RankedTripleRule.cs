using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Rules;

/// <summary>Attraction to one of the best agents and to one drawn by rank, and repulsion from one drawn at random.</summary>
public struct RankedTripleRule : ILocalNeighbourhood, IResettable, IScheduled, ILearner, IPersistent
{
    private SuccessRate _successRate;
    private int _elite;

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _successRate = default;

    /// <inheritdoc/>
    public void Learn(Swarm swarm, AgentRange agents) => _successRate.Count(swarm, agents);

    /// <summary>While moves succeed the swarm follows its very best; when they fail, more agents count as the best.</summary>
    public void Update(Swarm swarm) =>
        _elite = Math.Max(2, (int)(swarm.Count * 0.7 * PortableMath.Exp(-7 * _successRate.Take())));

    /// <inheritdoc/>
    public readonly int Size(Swarm swarm) => 3;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Choose(Swarm swarm, int agent, Span<Attractor> attractors)
    {
        ReadOnlySpan<int> ranking = swarm.Ranking;
        var bits = new RandomBits(swarm.Random);
        int ranked = ranking[Least(bits.Next(ranking.Length), Least(bits.Next(ranking.Length), bits.Next(ranking.Length)))];

        // Any agent but the ranked one, or the two would cancel.
        bits = new RandomBits(swarm.Random);
        int repeller = bits.Next(ranking.Length - 1);
        attractors[2] = new Attractor(repeller + (repeller >= ranked ? 1 : 0), -1);
        attractors[1] = new Attractor(ranked, 1);
        attractors[0] = new Attractor(ranking[bits.Next(_elite)], 1);
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("elite", ref _elite, 0, swarm.Capacity);
        _successRate.Exchange(archive.Within("success-rate"));
    }

    /// <summary>Inside a loop the JIT would branch, and a branch on random numbers is mispredicted half the time.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Least(int a, int b) => b + ((a - b) & ((a - b) >> 31));
}
