using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="LogarithmicPopulationAttribute"/>.</summary>
public readonly struct LogarithmicPopulationRule : ISwarmSize
{
    /// <inheritdoc/>
    public int Capacity(int dimension) => 4 + (int)(3 * PortableMath.Log(dimension));

    /// <inheritdoc/>
    public int InitialSize(Swarm swarm) => swarm.Capacity;

    /// <inheritdoc/>
    public int Size(Swarm swarm) => swarm.Count;
}
