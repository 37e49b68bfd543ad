using System.Runtime.CompilerServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Swarms;

/// <summary>A point and its score for each agent. Points lie one after another, as objectives take them.</summary>
internal sealed class PointTable(int capacity, int dimension)
{
    public double[] Rows { get; } = new double[Lanes.Pad(capacity) * dimension];

    public Score[] Scores { get; } = new Score[capacity];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int agent) => Rows.AsSpan(agent * dimension, dimension);

    public Span<double> RowsOf(AgentRange agents) => Rows.AsSpan(agents.First * dimension, agents.Count * dimension);

    public void CopyFrom(PointTable source, AgentRange agents)
    {
        source.RowsOf(agents).CopyTo(RowsOf(agents));
        source.Scores.AsSpan(agents.First, agents.Count).CopyTo(Scores.AsSpan(agents.First));
    }
}
