namespace Gsa.Gen.Components;

/// <summary>A rule, in any slot, that keeps state.</summary>
public interface IResettable
{
    /// <summary>
    /// Forgets the state, before each swarm is placed. Allocate here, once, by <see cref="Swarm.Capacity"/>, and the
    /// solver stays free of allocation from its second solve on.
    /// </summary>
    void Reset(Swarm swarm);
}
