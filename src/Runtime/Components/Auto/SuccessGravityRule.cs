using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Rules;

/// <summary>A constant between 0 and 1 for each agent, from the swarm's success rate or from recent successes.</summary>
public struct SuccessGravityRule : IGravity, IResettable, ILearner, IPersistent
{
    // Steady values from the success rate explore best; remembered ones, with their long tails, converge best.
    private const double ShareFromRate = 0.65;
    private const double EndOfExploration = 0.6;

    private double[] _constants;
    private SuccessMemory _memory;
    private SuccessRate _successRate;

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _constants ??= new double[swarm.Capacity];
        _memory ??= new SuccessMemory();
        _memory.Reset(0.5);
        _successRate = default;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Assign(Swarm swarm, Span<double> constants)
    {
        _memory.Commit();
        double fromRate = 0.45 + (0.25 * PortableMath.Tanh(new Vector<double>(5 * _successRate.Take()))[0]);
        double shareFromRate = swarm.Progress < EndOfExploration ? ShareFromRate : 0;
        Span<double> candidates = stackalloc double[2];
        for (int agent = 0; agent < constants.Length; agent++)
        {
            var bits = new RandomBits(swarm.Random);
            int source = bits.NextShare() < shareFromRate ? 1 : 0;

            // Working out both costs less than a mispredicted branch.
            RandomBits sameBits = bits;
            (candidates[0], candidates[1]) = (FromMemory(ref bits), fromRate + (0.02 * sameBits.NextBell()));
            constants[agent] = _constants[agent] = candidates[source];
        }
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Learn(Swarm swarm, AgentRange agents)
    {
        _successRate.Count(swarm, agents);
        foreach (int agent in swarm.Improved(agents))
        {
            _memory.Add(_constants[agent], swarm.TrialScores[agent].GainOver(swarm.Scores[agent]));
        }
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("constants", _constants.AsSpan(0, swarm.Count));
        _memory.Exchange(archive.Within("memory"));
        _successRate.Exchange(archive.Within("success-rate"));
    }

    /// <summary>Around a remembered value with Cauchy-like tails, so that long jumps are always tried now and then.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly double FromMemory(ref RandomBits bits)
    {
        double u = (2 * bits.NextShare()) - 1;
        double constant = _memory.Recall(ref bits) + (0.14 * u / (1 - (u * u)));
        return double.MinNative(Math.Abs(constant), 1);
    }
}
