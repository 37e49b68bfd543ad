namespace Gsa.Gen.Components;

/// <summary>A rule of the Neighbourhood slot under which each agent has attractors of its own.</summary>
public interface ILocalNeighbourhood
{
    /// <summary>How many attractors each agent has in this move; at most <see cref="Swarm.Count"/>.</summary>
    int Size(Swarm swarm);

    /// <summary>Writes one agent's attractors. It is called for each agent in turn.</summary>
    void Choose(Swarm swarm, int agent, Span<Attractor> attractors);
}
