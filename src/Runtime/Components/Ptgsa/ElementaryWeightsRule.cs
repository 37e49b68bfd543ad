using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Rules;

/// <summary>Tries evenly spaced values of a parameter, always the one whose last use changed the swarm's values most.</summary>
public struct ElementaryWeightsRule : ITuner, IResettable, ILearner, IPersistent
{
    private const double StagnationWeight = -2;

    // The paper's matrix is only ever read by column means, so the means are all that is kept.
    private double[] _weights;
    private double[] _gains;
    private int _chosen;

    /// <summary>The first value.</summary>
    public double From { get; set; }

    /// <summary>The last value.</summary>
    public double To { get; set; }

    /// <summary>The number of values.</summary>
    public int Values { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _weights ??= new double[Values];
        _gains ??= new double[Lanes.Pad(swarm.Capacity)];
        _weights.AsSpan().Fill(1);
        _chosen = -1;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public readonly void Learn(Swarm swarm, AgentRange agents)
    {
        for (int agent = agents.First; agent < agents.End; agent++)
        {
            _gains[agent] += swarm.TrialScores[agent].GainOver(swarm.Scores[agent]);
        }
    }

    /// <inheritdoc/>
    public double Choose(Swarm swarm)
    {
        if (_chosen >= 0)
        {
            _weights[_chosen] = MeanWeight(_gains, swarm.Count);
        }

        Array.Clear(_gains);
        _chosen = Heaviest(_weights, swarm.Random);
        return From + ((To - From) * _chosen / (Values - 1));
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("weights", _weights);
        archive.Exchange("gains", _gains.AsSpan(0, swarm.Count));
        archive.Exchange("chosen", ref _chosen, -1, Values - 1);
    }

    /// <summary>The paper's Algorithm 1. <paramref name="gains"/> is padded to whole vectors, and is overwritten.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static double MeanWeight(double[] gains, int count)
    {
        bool allEqual = true, allWorse = true;
        foreach (double gain in gains.AsSpan(0, count))
        {
            allEqual &= gain == gains[0];
            allWorse &= gain < 0;
        }

        if (allEqual)
        {
            return StagnationWeight;
        }

        for (int first = 0; first < count; first += Lanes.Count)
        {
            PortableMath.Tanh(Vector.Abs(new Vector<double>(gains, first)) / new Vector<double>(count)).CopyTo(gains, first);
        }

        double total = 0;
        foreach (double weight in gains.AsSpan(0, count))
        {
            total += weight;
        }

        return (allWorse ? -total : total) / count;
    }

    /// <summary>The index of the greatest weight, drawn at random if several tie.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Heaviest(ReadOnlySpan<double> weights, SwarmRandom random)
    {
        double greatest = double.NegativeInfinity;
        int ties = 0;
        foreach (double weight in weights)
        {
            ties = weight > greatest ? 1 : weight == greatest ? ties + 1 : ties;
            greatest = weight > greatest ? weight : greatest;
        }

        int index = -1;
        for (int remaining = random.Next(ties); remaining >= 0 && index < weights.Length - 1;)
        {
            remaining -= weights[++index] == greatest ? 1 : 0;
        }

        return index;
    }
}
