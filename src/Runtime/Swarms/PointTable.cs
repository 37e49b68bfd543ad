using System.Runtime.CompilerServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Swarms;

/// <summary>A point and its score for each agent. Points lie one after another, as objectives take them.</summary>
internal sealed class PointTable(int capacity, int dimension)
{
    /// <summary>With room for a whole last block, and for a vector that starts at the last coordinate.</summary>
    public double[] Rows { get; } = new double[(Lanes.Pad(capacity) * dimension) + (2 * Lanes.Widest)];

    public Score[] Scores { get; } = new Score[capacity];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int agent) => Rows.AsSpan(agent * dimension, dimension);

    public Span<double> RowsOf(AgentRange agents) => Rows.AsSpan(agents.First * dimension, agents.Count * dimension);

    public void CopyFrom(PointTable source, AgentRange agents)
    {
        source.RowsOf(agents).CopyTo(RowsOf(agents));
        source.Scores.AsSpan(agents.First, agents.Count).CopyTo(Scores.AsSpan(agents.First));
    }

    /// <summary>Takes each of the source's points that is at least as good as the one here.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void KeepBetter(PointTable source, AgentRange agents)
    {
        for (int agent = agents.First; agent < agents.End; agent++)
        {
            if (!Scores[agent].IsBetterThan(source.Scores[agent]))
            {
                Put(agent, source, agent);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Put(int agent, PointTable source, int from)
    {
        Scores[agent] = source.Scores[from];
        Dense.Copy(source.Row(from), Row(agent));
    }

    public void Rescore(int count, double slack)
    {
        foreach (ref Score score in Scores.AsSpan(0, count))
        {
            score = new Score(score.Value, score.TrueViolation, slack);
        }
    }
}
