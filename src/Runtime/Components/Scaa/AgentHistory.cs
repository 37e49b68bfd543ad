using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Rules;

/// <summary>Each agent's last move and its run of successes or failures, and what SCAA's equation (12) makes of them.</summary>
internal sealed class AgentHistory(int capacity)
{
    // Positive for successes in a row, negative for failures.
    private readonly int[] _streaks = new int[capacity];
    private readonly double[] _steps = new double[Lanes.Pad(capacity)];
    private readonly double[] _gains = new double[Lanes.Pad(capacity)];
    private readonly double[] _stepFactors = new double[Lanes.Pad(capacity)];
    private readonly double[] _gainFactors = new double[Lanes.Pad(capacity)];

    public void Reset()
    {
        Array.Clear(_streaks);
        Array.Clear(_steps);
        Array.Clear(_gains);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Record(Swarm swarm, AgentRange agents)
    {
        for (int agent = agents.First; agent < agents.End; agent++)
        {
            Score before = swarm.Scores[agent], after = swarm.TrialScores[agent];

            // A streak of the other sign is dropped; with arithmetic, since a branch here is mispredicted half the time.
            int outcome = (2 * (after.IsBetterThan(before) ? 1 : 0)) - 1;
            _streaks[agent] = (_streaks[agent] & ~((_streaks[agent] ^ outcome) >> 31)) + outcome;
            _gains[agent] = after.GainOver(before);
            _steps[agent] = Math.Sqrt(Dense.SquaredDistance(swarm.Trial(agent), swarm.Position(agent)));
        }
    }

    /// <summary>Changes the α of each agent whose streak is long enough, and starts that streak again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adapt(Swarm swarm, int streak, double epsilon, Span<double> alphas)
    {
        double longestStep = 0, greatestGain = 0, greatestLoss = 0;
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            longestStep = double.MaxNative(_steps[agent], longestStep);
            greatestGain = double.MaxNative(_gains[agent], greatestGain);
            greatestLoss = double.MaxNative(-_gains[agent], greatestLoss);
        }

        for (int first = 0; first < swarm.Count; first += Lanes.Count)
        {
            var gain = new Vector<double>(_gains, first);
            Vector<double> greatest = Vector.ConditionalSelect(
                Vector.GreaterThan(gain, Vector<double>.Zero),
                new Vector<double>(greatestGain),
                new Vector<double>(greatestLoss));
            PortableMath.Exp(-Vector.Abs(gain) / (greatest + new Vector<double>(epsilon))).CopyTo(_gainFactors, first);
            Vector<double> step = new Vector<double>(_steps, first) / new Vector<double>(longestStep + epsilon);
            PortableMath.Exp(-step).CopyTo(_stepFactors, first);
        }

        for (int agent = 0; agent < swarm.Count; agent++)
        {
            if (Math.Abs(_streaks[agent]) >= streak)
            {
                double step = _stepFactors[agent], gain = _gainFactors[agent];
                alphas[agent] += swarm.Random.NextDouble() * (_streaks[agent] > 0 ? -step * gain : (1 - step) * (1 - gain));
                _streaks[agent] = 0;
            }
        }
    }

    public void Exchange(StateArchive archive, Swarm swarm)
    {
        archive.Exchange("streaks", _streaks.AsSpan(0, swarm.Count), -(1 << 30), 1 << 30);
        archive.Exchange("steps", _steps.AsSpan(0, swarm.Count));
        archive.Exchange("gains", _gains.AsSpan(0, swarm.Count));
    }
}
