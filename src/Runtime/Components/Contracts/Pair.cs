using System.Numerics;

namespace Gsa.Gen.Components;

/// <summary>An attractor as a block of agents sees it, with one agent in each lane.</summary>
public readonly ref struct Pair
{
    /// <summary>The attractor's mass.</summary>
    public Vector<double> Mass { get; internal init; }

    /// <summary>The Euclidean distance from the agent to the attractor; 0 where they are the same agent.</summary>
    public Vector<double> Distance { get; internal init; }
}
