namespace Gsa.Gen.Components;

/// <summary>A rule of the Neighbourhood slot under which the same agents attract the whole swarm.</summary>
public interface INeighbourhood
{
    /// <summary>The agents that attract in this move, such as the start of <see cref="Swarm.Ranking"/>.</summary>
    ReadOnlySpan<int> Attractors(Swarm swarm);
}
