using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="ProportionalPopulationAttribute"/>.</summary>
public struct ProportionalPopulationRule : ISwarmSize
{
    private const int MostAgents = 10_000;

    /// <inheritdoc cref="ProportionalPopulationAttribute.PerDimension"/>
    public int PerDimension { get; set; }

    /// <inheritdoc/>
    public readonly int Capacity(int dimension) => Math.Min(PerDimension * dimension, MostAgents);

    /// <inheritdoc/>
    public readonly int InitialSize(Swarm swarm) => swarm.Capacity;

    /// <inheritdoc/>
    public readonly int Size(Swarm swarm) => swarm.Count;
}
