namespace Gsa.Gen.Components;

/// <summary>Consecutive agents that are moved and evaluated together.</summary>
/// <param name="first">The first agent.</param>
/// <param name="count">The number of agents.</param>
public readonly struct AgentRange(int first, int count)
{
    /// <summary>The first agent.</summary>
    public int First { get; } = first;

    /// <summary>The number of agents.</summary>
    public int Count { get; } = count;

    /// <summary>One past the last agent.</summary>
    public int End => First + Count;

    /// <summary>Whether an agent is one of these.</summary>
    public bool Contains(int agent) => (uint)(agent - First) < (uint)Count;
}
