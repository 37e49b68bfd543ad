using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The default weights and learning rates of CMA-ES, from the tutorial's table of them.</summary>
internal sealed class StrategyParameters(int dimension, int capacity)
{
    private readonly double[] _weights = new double[capacity / 2];
    private int _population;

    /// <summary>Of the μ best samples, summing to 1.</summary>
    public ReadOnlySpan<double> Weights => _weights.AsSpan(0, _population / 2);

    /// <summary>μ_eff.</summary>
    public double EffectiveParents { get; private set; }

    /// <summary>c_σ.</summary>
    public double SigmaPathRate => (EffectiveParents + 2) / (N + EffectiveParents + 5);

    /// <summary>d_σ.</summary>
    public double Damping => 1 + (2 * Math.Max(0, Math.Sqrt((EffectiveParents - 1) / (N + 1)) - 1)) + SigmaPathRate;

    /// <summary>c_c.</summary>
    public double CovariancePathRate => (4 + (EffectiveParents / N)) / (N + 4 + (2 * EffectiveParents / N));

    /// <summary>c_1.</summary>
    public double RankOneRate => 2 / (((N + 1.3) * (N + 1.3)) + EffectiveParents);

    /// <summary>c_μ.</summary>
    public double RankMuRate =>
        Math.Min(1 - RankOneRate, 2 * (EffectiveParents - 2 + (1 / EffectiveParents)) / (((N + 2) * (N + 2)) + EffectiveParents));

    /// <summary>The expected length of a standard normal vector.</summary>
    public double ExpectedLength => Math.Sqrt(N) * (1 - (1 / (4 * N)) + (1 / (21 * N * N)));

    /// <summary>The generations between decompositions, in which about 1 / (2 D) of the covariance is replaced.</summary>
    public int DecompositionGap => (int)Math.Ceiling(0.5 / (N * (RankOneRate + RankMuRate)));

    private double N => dimension;

    public void SetPopulation(int population)
    {
        if (population == _population)
        {
            return;
        }

        _population = population;
        double sum = 0, sumOfSquares = 0;
        for (int rank = 0; rank < population / 2; rank++)
        {
            double weight = _weights[rank] = PortableMath.Log((population + 1) / (2.0 * (rank + 1)));
            (sum, sumOfSquares) = (sum + weight, sumOfSquares + (weight * weight));
        }

        Rows.Scale(_weights.AsSpan(0, population / 2), 1 / sum);
        EffectiveParents = sum * sum / sumOfSquares;
    }
}
