using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="CovarianceAdaptationAttribute"/>.</summary>
public struct CovarianceAdaptationRule : IOperator, IResettable, IPersistent
{
    private SearchDistribution _distribution;
    private double[] _mean;
    private bool _hasMean;

    /// <inheritdoc cref="CovarianceAdaptationAttribute.InitialStep"/>
    public double InitialStep { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _distribution ??= new SearchDistribution(swarm.Dimension, swarm.Capacity);
        _mean ??= new double[swarm.Dimension];
        _distribution.Reset(InitialStep);
        _hasMean = false;
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Propose(Swarm swarm)
    {
        if (!_hasMean)
        {
            swarm.Position(swarm.Ranking[0]).CopyTo(_mean);
            _hasMean = true;
        }

        _distribution.Sample(swarm.Random, swarm.Count);
        ReadOnlySpan<double> lower = swarm.Lower, upper = swarm.Upper;
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            ReadOnlySpan<double> step = _distribution.Step(agent);
            Span<double> trial = swarm.EditTrial(agent);
            for (int d = 0; d < trial.Length; d++)
            {
                trial[d] = Mirror(_mean[d] + (_distribution.Sigma * (upper[d] - lower[d]) * step[d]), lower[d], upper[d]);
            }
        }

        return swarm.Count;
    }

    /// <inheritdoc/>
    public readonly void Absorb(Swarm swarm, int count)
    {
        for (int agent = 0; agent < count; agent++)
        {
            swarm.Accept(agent, agent);
        }

        double sigma = _distribution.Sigma;
        ReadOnlySpan<double> meanStep = _distribution.Adapt(swarm.Ranking);
        for (int d = 0; d < meanStep.Length; d++)
        {
            _mean[d] += sigma * (swarm.Upper[d] - swarm.Lower[d]) * meanStep[d];
        }
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("mean", _mean);
        archive.Exchange("has-mean", ref _hasMean);
        _distribution.Exchange(archive);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Mirror(double x, double lower, double upper)
    {
        if (x >= lower && x <= upper)
        {
            return x;
        }

        double period = 2 * (upper - lower), phase = Math.Abs(x - lower) % period;
        return lower + Math.Min(phase, period - phase);
    }
}
