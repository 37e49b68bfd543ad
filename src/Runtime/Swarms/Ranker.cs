using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Swarms;

/// <summary>
/// Orders agents by counting how many beat each one. That is quadratic, but it has no branches to mispredict, which
/// makes it faster than a comparison sort for swarms of up to several hundred.
/// </summary>
internal sealed class Ranker(int capacity)
{
    private readonly double[] _values = new double[Lanes.Pad(capacity)];
    private readonly double[] _violations = new double[Lanes.Pad(capacity)];
    private readonly long[] _beatenBy = new long[Lanes.Pad(capacity)];
    private readonly int[] _tiesPlaced = new int[capacity];

    /// <summary>Writes the agents' indices, best first; of equal agents, the lower index comes first.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Rank(ReadOnlySpan<Score> scores, Span<int> ranking)
    {
        bool allFeasible = true;
        for (int agent = 0; agent < scores.Length; agent++)
        {
            _values[agent] = scores[agent].Value;
            _violations[agent] = scores[agent].Violation;
            _tiesPlaced[agent] = 0;
            allFeasible &= scores[agent].Violation == 0;
        }

        if (allFeasible)
        {
            CountLowerValues(scores.Length);
        }
        else
        {
            CountBetterScores(scores);
        }

        for (int agent = 0; agent < scores.Length; agent++)
        {
            int place = (int)_beatenBy[agent];
            ranking[place + _tiesPlaced[place]++] = agent;
        }
    }

    /// <summary>A true comparison is −1 in its lane, so subtracting it counts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountLowerValues(int count)
    {
        ReadOnlySpan<Vector<double>> values = MemoryMarshal.Cast<double, Vector<double>>(_values);
        Span<Vector<long>> beatenBy = MemoryMarshal.Cast<long, Vector<long>>(_beatenBy.AsSpan());
        ReadOnlySpan<double> rivals = _values.AsSpan(0, count);
        for (int block = 0, blocks = Lanes.Blocks(count); block < blocks; block += 2)
        {
            int next = Math.Min(block + 1, blocks - 1);
            Vector<double> own = values[block], nextOwn = values[next];
            Vector<long> beaten = Vector<long>.Zero, nextBeaten = Vector<long>.Zero;
            foreach (double value in rivals)
            {
                var rival = new Vector<double>(value);
                beaten -= Vector.LessThan(rival, own);
                nextBeaten -= Vector.LessThan(rival, nextOwn);
            }

            beatenBy[block] = beaten;
            beatenBy[next] = nextBeaten;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CountBetterScores(ReadOnlySpan<Score> rivals)
    {
        for (int first = 0; first < rivals.Length; first += Lanes.Count)
        {
            var value = new Vector<double>(_values, first);
            var violation = new Vector<double>(_violations, first);
            Vector<long> beaten = Vector<long>.Zero;
            foreach (Score rival in rivals)
            {
                var rivalViolation = new Vector<double>(rival.Violation);
                beaten -= Vector.LessThan(rivalViolation, violation)
                    | (Vector.Equals(rivalViolation, violation) & Vector.LessThan(new Vector<double>(rival.Value), value));
            }

            beaten.CopyTo(_beatenBy, first);
        }
    }
}
