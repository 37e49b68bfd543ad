using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Each agent is attracted by its nearest neighbours by index, half on either side.</summary>
public struct RingRule : ILocalNeighbourhood
{
    /// <summary>The size of a neighbourhood, as a share of the swarm.</summary>
    public double Share { get; set; }

    /// <inheritdoc/>
    public readonly int Size(Swarm swarm)
    {
        // The margin keeps a product that is whole on paper, such as 0.58 · 100 / 2, from rounding down.
        int eachSide = (int)((Share * swarm.Count / 2) + 1e-9);
        return 2 * Math.Max(1, Math.Min(eachSide, (swarm.Count - 1) / 2));
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Choose(Swarm swarm, int agent, Span<Attractor> attractors)
    {
        ReadOnlySpan<double> masses = swarm.Masses;
        int eachSide = attractors.Length / 2;
        for (int k = 0; k < attractors.Length; k++)
        {
            int neighbour = agent - eachSide + (k < eachSide ? k : k + 1);
            neighbour += neighbour < 0 ? masses.Length : neighbour >= masses.Length ? -masses.Length : 0;
            attractors[k] = new Attractor(neighbour, masses[neighbour]);
        }
    }
}
