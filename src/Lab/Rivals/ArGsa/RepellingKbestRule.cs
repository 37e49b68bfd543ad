using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="RepellingKbestAttribute"/>.</summary>
public struct RepellingKbestRule : ILocalNeighbourhood, IResettable
{
    private AgentDistances _distances;

    /// <summary>For each agent, whether each of its attractors repels it.</summary>
    private bool[] _repels;

    /// <inheritdoc cref="RepellingKbestAttribute.Share"/>
    public double Share { get; set; }

    /// <inheritdoc cref="RepellingKbestAttribute.Radius"/>
    public double Radius { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _distances ??= new AgentDistances(swarm);
        _repels ??= new bool[swarm.Capacity * swarm.Capacity];
    }

    /// <summary>Also finds who repels whom, since this is asked once before each move.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly int Size(Swarm swarm)
    {
        int size = (int)Math.Round(Share * swarm.Count, MidpointRounding.AwayFromZero);
        _distances.Load();
        for (int k = 0; k < size; k++)
        {
            ReadOnlySpan<double> distances = _distances.From(swarm.Ranking[k]);
            double sum = 0;
            foreach (double distance in distances)
            {
                sum += distance;
            }

            double radius = Radius * sum / (distances.Length - 1);
            for (int agent = 0; agent < distances.Length; agent++)
            {
                _repels[(agent * size) + k] = distances[agent] < radius;
            }
        }

        return size;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Choose(Swarm swarm, int agent, Span<Attractor> attractors)
    {
        ReadOnlySpan<int> ranking = swarm.Ranking;
        ReadOnlySpan<double> masses = swarm.Masses;
        ReadOnlySpan<bool> repels = _repels.AsSpan(agent * attractors.Length, attractors.Length);
        for (int k = 0; k < attractors.Length; k++)
        {
            attractors[k] = new Attractor(ranking[k], repels[k] ? -masses[ranking[k]] : masses[ranking[k]]);
        }
    }
}
