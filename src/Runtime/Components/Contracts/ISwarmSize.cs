namespace Gsa.Gen.Components;

/// <summary>
/// The rule of the SwarmSize slot. A solver that states its agents starts with that many, and only shrinks by it.
/// </summary>
public interface ISwarmSize
{
    /// <summary>The most agents that <see cref="InitialSize"/> ever asks for.</summary>
    int Capacity(int dimension);

    /// <summary>The number of agents to place.</summary>
    int InitialSize(Swarm swarm);

    /// <summary>
    /// The number of agents to keep after an iteration. The worst are dropped, and the last agent takes each freed
    /// index with its position, velocity and personal best.
    /// </summary>
    int Size(Swarm swarm);
}
