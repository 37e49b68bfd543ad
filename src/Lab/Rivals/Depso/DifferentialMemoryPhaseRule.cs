using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="DifferentialMemoryPhaseAttribute"/>.</summary>
public struct DifferentialMemoryPhaseRule : ISecondPhase, IOperator
{
    /// <inheritdoc cref="DifferentialMemoryPhaseAttribute.Scale"/>
    public double Scale { get; set; }

    /// <inheritdoc cref="DifferentialMemoryPhaseAttribute.Crossover"/>
    public double Crossover { get; set; }

    /// <inheritdoc/>
    public readonly bool IsDue(Swarm swarm) => true;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly int Propose(Swarm swarm)
    {
        SwarmRandom random = swarm.Random;
        ReadOnlySpan<double> best = swarm.Best;
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            ReadOnlySpan<double> a = AnyMemory(swarm), b = AnyMemory(swarm), c = AnyMemory(swarm), e = AnyMemory(swarm);
            ReadOnlySpan<double> own = swarm.PersonalBest(agent);
            int forced = random.Next(swarm.Dimension);
            Span<double> trial = swarm.EditTrial(agent);
            for (int d = 0; d < trial.Length; d++)
            {
                bool changes = random.NextDouble() < Crossover || d == forced;
                trial[d] = changes ? best[d] + (Scale * (a[d] - b[d] + c[d] - e[d])) : own[d];
            }
        }

        return swarm.Count;
    }

    /// <inheritdoc/>
    public readonly void Absorb(Swarm swarm, int count)
    {
        for (int agent = 0; agent < count; agent++)
        {
            if (swarm.TrialScores[agent].IsBetterThan(swarm.PersonalBestScores[agent]))
            {
                swarm.Remember(agent, agent);
            }
        }
    }

    private static ReadOnlySpan<double> AnyMemory(Swarm swarm) => swarm.PersonalBest(swarm.Random.Next(swarm.Count));
}
