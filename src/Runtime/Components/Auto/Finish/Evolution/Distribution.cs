using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Finish;

/// <summary>
/// A bell around a mean, whose axes are learned by matrix adaptation (Beyer and Sendhoff 2017). It grows towards its best
/// samples, and shrinks away from its worst (Jastrebski and Arnold 2006).
/// </summary>
internal sealed class Distribution(int dimension, int mostSamples)
{
    private readonly Recombination _recombination = new(dimension, mostSamples);
    private readonly double[] _mean = new double[dimension];
    private readonly double[] _axes = new double[dimension * dimension];
    private readonly double[] _path = new double[dimension];
    private readonly double[] _draws = new double[mostSamples * dimension];

    // One row more than there are samples, for the path.
    private readonly double[] _steps = new double[(mostSamples + 1) * dimension];
    private readonly double[] _shares = new double[mostSamples + 1];
    private readonly double[] _column = new double[mostSamples + 1];
    private readonly double[] _sum = new double[dimension];
    private double _scale;

    public int Samples => _recombination.Samples;

    public Span<double> Mean => _mean;

    public ReadOnlySpan<double> Axes => _axes;

    public ref double Scale => ref _scale;

    /// <summary>A sample in terms of the axes.</summary>
    public Span<double> Draw(int sample) => _draws.AsSpan(sample * dimension, dimension);

    public void Begin(ReadOnlySpan<double> mean, ReadOnlySpan<double> reach, double scale, int samples)
    {
        mean.CopyTo(_mean);
        Array.Clear(_axes);
        Array.Clear(_path);
        for (int d = 0; d < dimension; d++)
        {
            // A coordinate that is fixed needs an axis all the same, or the axes could not be inverted.
            _axes[d * (dimension + 1)] = reach[d] > 0 ? reach[d] : 1;
        }

        _scale = scale;
        _recombination.Prepare(samples);
    }

    /// <summary>Draws a generation in mirrored pairs (Brockhoff and others 2010), which halves the work and the noise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sample(SwarmRandom random)
    {
        for (int sample = 0; sample < Samples; sample += 2)
        {
            Span<double> draw = Draw(sample);
            RandomBits bits = default;
            for (int d = 0; d < draw.Length; d++)
            {
                bits = d % 2 == 0 ? new RandomBits(random) : bits;
                draw[d] = bits.NextBell();
            }

            Transform(sample);
            if (sample + 1 < Samples)
            {
                Dense.Negate(Draw(sample), Draw(sample + 1));
                Dense.Negate(Step(sample), Step(sample + 1));
            }
        }
    }

    /// <summary>Brings a sample's step up to date with its draw.</summary>
    public void Transform(int sample) => Matrix.Combine(_axes, Draw(sample), Step(sample));

    public void Write(int sample, Span<double> point) => Dense.AddScaled(_mean, Step(sample), _scale, point);

    /// <summary>Learns from the samples, in order from the best.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Adapt(ReadOnlySpan<int> order)
    {
        Recombination rates = _recombination;
        double pathWeight = Math.Sqrt(rates.Parents * rates.PathRate * (2 - rates.PathRate)), kept = 1 - (rates.RankOneRate / 2);
        Dense.Scale(_path, 1 - rates.PathRate);
        for (int rank = 0; rank < order.Length; rank++)
        {
            (int sample, double weight) = (order[rank], rates.Weights[rank]);
            if (weight > 0)
            {
                Dense.AddScaled(_mean, Step(sample), _scale * weight, _mean);
                Dense.AddScaled(_path, Draw(sample), pathWeight * weight, _path);
            }

            // A bad sample counts as one of the usual length, or a long one could flatten the bell.
            double share = rates.RankManyRate / 2 * weight;
            _shares[sample] = weight > 0 ? share : share * dimension / (Dense.Dot(Draw(sample), Draw(sample)) + 1e-10);
            kept -= share;
        }

        Matrix.Combine(_axes, _path, Step(Samples));
        Span<double> column = _column.AsSpan(0, Samples + 1);
        for (int d = 0; d < dimension; d++)
        {
            for (int sample = 0; sample < Samples; sample++)
            {
                column[sample] = _shares[sample] * _draws[(sample * dimension) + d];
            }

            column[^1] = rates.RankOneRate / 2 * _path[d];
            Matrix.Combine(_steps, column, _sum);
            Span<double> axis = _axes.AsSpan(d * dimension, dimension);
            Dense.AddScaled(_sum, axis, kept, axis);
        }

        _scale *= PortableMath.Exp(Math.Min(1, rates.PathRate / rates.Damping / 2 * ((Dense.Dot(_path, _path) / dimension) - 1)));
    }

    public void Exchange(StateArchive archive)
    {
        int samples = Samples;
        archive.Exchange("samples", ref samples, EvolutionStrategy.FewestSamples, mostSamples);
        _recombination.Prepare(samples);
        archive.Exchange("mean", _mean);
        archive.Exchange("axes", _axes);
        archive.Exchange("path", _path);
        archive.Exchange("scale", ref _scale);
        archive.Exchange("draws", _draws.AsSpan(0, samples * dimension));
        archive.Exchange("steps", _steps.AsSpan(0, samples * dimension));
    }

    private Span<double> Step(int sample) => _steps.AsSpan(sample * dimension, dimension);
}
