using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="MigrationAttribute"/>.</summary>
public struct MigrationRule : IOperator, IResettable
{
    private Score[] _eliteScores;
    private double[] _elitePoints;

    /// <inheritdoc cref="MigrationAttribute.Mutation"/>
    public double Mutation { get; set; }

    /// <inheritdoc cref="MigrationAttribute.Elites"/>
    public int Elites { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _eliteScores ??= new Score[Math.Min(Elites, swarm.Capacity)];
        _elitePoints ??= new double[_eliteScores.Length * swarm.Dimension];
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly int Propose(Swarm swarm)
    {
        ReadOnlySpan<int> ranking = swarm.Ranking;
        for (int rank = 0; rank < ranking.Length; rank++)
        {
            double immigration = rank / (ranking.Length - 1.0);
            Span<double> trial = swarm.EditTrial(ranking[rank]);
            swarm.Position(ranking[rank]).CopyTo(trial);
            for (int d = 0; d < trial.Length; d++)
            {
                if (swarm.Random.NextDouble() < immigration)
                {
                    trial[d] = swarm.Position(ranking[EmigrantRank(swarm.Random, ranking.Length)])[d];
                }
            }

            Draws.Mutate(swarm, trial, Mutation);
        }

        return ranking.Length;
    }

    /// <inheritdoc/>
    public readonly void Absorb(Swarm swarm, int count)
    {
        int elites = Math.Min(Elites, count), dimension = swarm.Dimension;
        for (int rank = 0; rank < elites; rank++)
        {
            _eliteScores[rank] = swarm.Scores[swarm.Ranking[rank]];
            swarm.Position(swarm.Ranking[rank]).CopyTo(_elitePoints.AsSpan(rank * dimension));
        }

        for (int agent = 0; agent < count; agent++)
        {
            swarm.Accept(agent, agent);
        }

        // Taken once: asking again after a replacement would rank the swarm anew.
        ReadOnlySpan<int> ranking = swarm.Ranking;
        for (int rank = 0; rank < elites; rank++)
        {
            swarm.Put(ranking[count - 1 - rank], _elitePoints.AsSpan(rank * dimension, dimension), _eliteScores[rank]);
        }
    }

    /// <summary>From the worst up, agents hold 0, 1, 2, ... tickets, so a ticket's triangular root finds its holder.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int EmigrantRank(SwarmRandom random, int count)
    {
        int ticket = random.Next(count * (count - 1) / 2);
        return count - 2 - (int)((Math.Sqrt((8.0 * ticket) + 1) - 1) / 2);
    }
}
