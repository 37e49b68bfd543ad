using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Finish;

/// <summary>The weight of each rank in a generation, and the rates of learning, as in Hansen's CMA-ES tutorial (2016).</summary>
internal sealed class Recombination(int dimension, int mostSamples)
{
    private readonly double[] _weights = new double[mostSamples];

    public int Samples { get; private set; }

    /// <summary>From the best to the worst. The better half's are positive and add up to 1, and the rest are not.</summary>
    public ReadOnlySpan<double> Weights => _weights.AsSpan(0, Samples);

    /// <summary>The number of equal parents that the weights amount to.</summary>
    public double Parents { get; private set; }

    public double PathRate { get; private set; }

    public double Damping { get; private set; }

    public double RankOneRate { get; private set; }

    public double RankManyRate { get; private set; }

    public void Prepare(int samples)
    {
        Samples = samples;
        Span<double> weights = _weights.AsSpan(0, samples), good = weights[..(samples / 2)], bad = weights[(samples / 2)..];
        (double goodSum, double badSum) = (0, 0);
        for (int rank = 0; rank < samples; rank++)
        {
            weights[rank] = PortableMath.Log((samples + 1) / (2.0 * (rank + 1)));
            (goodSum, badSum) = (goodSum + Math.Max(0, weights[rank]), badSum - Math.Min(0, weights[rank]));
        }

        Dense.Scale(good, 1 / goodSum);
        Dense.Scale(bad, 1 / badSum);
        double n = dimension, parents = Parents = 1 / Dense.Dot(good, good);
        PathRate = (parents + 2) / (n + parents + 5);
        Damping = 1 + PathRate + (2 * Math.Max(0, Math.Sqrt((parents - 1) / (n + 1)) - 1));
        RankOneRate = 2 / (((n + 1.3) * (n + 1.3)) + parents);
        RankManyRate = Math.Min(1 - RankOneRate, 2 * (parents - 1.75 + (1 / parents)) / (((n + 2) * (n + 2)) + parents));
        double balanced = 1 + Math.Min(RankOneRate / RankManyRate, 2 / Dense.Dot(bad, bad) / (parents + 2));
        double safe = (1 - RankOneRate - RankManyRate) / (n * RankManyRate);
        Dense.Scale(bad, Math.Max(0, Math.Min(balanced, safe)));
    }
}
