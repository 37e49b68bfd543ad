using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components.Descent;

/// <summary>
/// The matrix adaptation evolution strategy of Beyer and Sendhoff (2017). It learns the shape of a valley from the order
/// of its samples alone, so it goes on where slopes fail: along kinks and constraints, over steps and through noise.
/// </summary>
internal sealed class EvolutionStrategy
{
    private readonly int _dimension;
    private readonly double[] _weights;
    private readonly double _effectiveParents;
    private readonly double[] _axes;
    private readonly double[] _draws;
    private readonly double[] _steps;
    private readonly double[] _mean;
    private readonly double[] _path;
    private readonly double[] _pathStep;
    private readonly int[] _order;
    private readonly Ranker _ranker;

    private double _scale;
    private int _generations;
    private Score _windowStart;
    private Score _best;

    public EvolutionStrategy(int dimension, int capacity)
    {
        int samples = Math.Max(1, Math.Min((int)(1.5 * (4 + (3 * PortableMath.Log(dimension)))), capacity));
        _dimension = dimension;
        _weights = new double[(samples + 1) / 2];
        double total = 0;
        for (int rank = 0; rank < _weights.Length; rank++)
        {
            total += _weights[rank] = PortableMath.Log((_weights.Length + 0.5) / (rank + 1));
        }

        Dense.Scale(_weights, 1 / total);
        _effectiveParents = 1 / Dense.Dot(_weights, _weights);
        _axes = new double[dimension * dimension];
        (_draws, _steps) = (new double[samples * dimension], new double[samples * dimension]);
        (_mean, _path, _pathStep) = (new double[dimension], new double[dimension], new double[dimension]);
        (_order, _ranker) = (new int[samples], new Ranker(samples));
    }

    /// <summary>Starts around a point, with these distances along the coordinates.</summary>
    public void Begin(ReadOnlySpan<double> point, ReadOnlySpan<double> reach)
    {
        point.CopyTo(_mean);
        Array.Clear(_axes);
        Array.Clear(_path);
        for (int d = 0; d < _dimension; d++)
        {
            Row(_axes, d)[d] = reach[d];
        }

        (_scale, _generations, _windowStart, _best) = (0.2, 0, Score.Invalid, Score.Invalid);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Propose(Swarm swarm)
    {
        for (int sample = 0; sample < _order.Length; sample++)
        {
            Span<double> draw = Row(_draws, sample), trial = swarm.EditTrial(sample);
            foreach (ref double number in draw)
            {
                number = new RandomBits(swarm.Random).NextBell();
            }

            Transform(draw, Row(_steps, sample));
            Dense.AddScaled(_mean, Row(_steps, sample), _scale, trial);
            for (int d = 0; d < trial.Length; d++)
            {
                // Mirrored, since clamping would leave a plateau outside the box for the mean to drift on.
                double inside = swarm.Confine(d, trial[d]);
                trial[d] = inside + (inside - trial[d]);
            }
        }

        return _order.Length;
    }

    /// <summary>Returns whether the search goes on. <paramref name="record"/> is the best that the run has found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Absorb(Swarm swarm, Score record)
    {
        ReadOnlySpan<Score> scores = swarm.TrialScores[.._order.Length];
        _ranker.Rank(scores, _order);
        Adapt();
        _best = scores[_order[0]].IsBetterThan(_best) ? scores[_order[0]] : _best;
        if (Spread.AreEqual(scores) || !(_scale is > 1e-25 and < 1e25))
        {
            return false;
        }

        if (++_generations % (30 + (10 * _dimension)) != 0)
        {
            return true;
        }

        double gain = _best.GainOver(_windowStart);
        _windowStart = _best;
        return gain > 0 && QuasiNewton.Patience * gain >= record.GainOver(_best);
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("axes", _axes);
        archive.Exchange("draws", _draws);
        archive.Exchange("steps", _steps);
        archive.Exchange("mean", _mean);
        archive.Exchange("path", _path);
        archive.Exchange("scale", ref _scale);
        archive.Exchange("generations", ref _generations, 0, int.MaxValue);
        archive.Exchange("window-start", ref _windowStart);
        archive.Exchange("best", ref _best);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Adapt()
    {
        double n = _dimension, parents = _effectiveParents;
        double pathRate = (parents + 2) / (n + parents + 5);
        double rankOneRate = 2 / (((n + 1.3) * (n + 1.3)) + parents);
        double rankManyRate = Math.Min(1 - rankOneRate, 2 * (parents - 2 + (1 / parents)) / (((n + 2) * (n + 2)) + parents));

        Dense.Scale(_path, 1 - pathRate);
        for (int rank = 0; rank < _weights.Length; rank++)
        {
            Dense.AddScaled(_mean, Row(_steps, _order[rank]), _scale * _weights[rank], _mean);
            Dense.AddScaled(
                _path, Row(_draws, _order[rank]), Math.Sqrt(parents * pathRate * (2 - pathRate)) * _weights[rank], _path);
        }

        Transform(_path, _pathStep);
        for (int d = 0; d < _dimension; d++)
        {
            Span<double> axis = Row(_axes, d);
            Dense.Scale(axis, 1 - ((rankOneRate + rankManyRate) / 2));
            Dense.AddScaled(axis, _pathStep, rankOneRate / 2 * _path[d], axis);
            for (int rank = 0; rank < _weights.Length; rank++)
            {
                int sample = _order[rank];
                Dense.AddScaled(axis, Row(_steps, sample), rankManyRate / 2 * _weights[rank] * Row(_draws, sample)[d], axis);
            }
        }

        _scale *= PortableMath.Exp(Math.Min(1, pathRate / 2 * ((Dense.Dot(_path, _path) / n) - 1)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Transform(ReadOnlySpan<double> draw, Span<double> step)
    {
        step.Clear();
        for (int d = 0; d < _dimension; d++)
        {
            Dense.AddScaled(step, Row(_axes, d), draw[d], step);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Span<double> Row(double[] rows, int index) => rows.AsSpan(index * _dimension, _dimension);
}
