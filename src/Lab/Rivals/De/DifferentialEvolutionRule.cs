using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="DifferentialEvolutionAttribute"/>.</summary>
public struct DifferentialEvolutionRule : IOperator
{
    /// <inheritdoc cref="DifferentialEvolutionAttribute.Scale"/>
    public double Scale { get; set; }

    /// <inheritdoc cref="DifferentialEvolutionAttribute.Crossover"/>
    public double Crossover { get; set; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly int Propose(Swarm swarm)
    {
        SwarmRandom random = swarm.Random;
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            int a = DrawOther(swarm, agent, agent, agent), b = DrawOther(swarm, agent, a, a), c = DrawOther(swarm, agent, a, b);
            int forced = random.Next(swarm.Dimension);
            ReadOnlySpan<double> own = swarm.Position(agent), start = swarm.Position(a);
            ReadOnlySpan<double> head = swarm.Position(b), tail = swarm.Position(c);
            Span<double> trial = swarm.EditTrial(agent);
            for (int d = 0; d < trial.Length; d++)
            {
                trial[d] = random.NextDouble() < Crossover || d == forced
                    ? Draws.RedrawIfOutside(swarm, d, start[d] + (Scale * (head[d] - tail[d])))
                    : own[d];
            }
        }

        return swarm.Count;
    }

    /// <inheritdoc/>
    public readonly void Absorb(Swarm swarm, int count)
    {
        for (int agent = 0; agent < count; agent++)
        {
            if (!swarm.Scores[agent].IsBetterThan(swarm.TrialScores[agent]))
            {
                swarm.Accept(agent, agent);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int DrawOther(Swarm swarm, int first, int second, int third)
    {
        int other;
        do
        {
            other = swarm.Random.Next(swarm.Count);
        }
        while (other == first || other == second || other == third);
        return other;
    }
}
