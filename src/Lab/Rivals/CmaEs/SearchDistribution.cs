using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>
/// The covariance C, the step size σ and their evolution paths. A step is y = √C · z with the symmetric root, so the z that
/// was drawn is the whitened step which σ's path needs.
/// </summary>
internal sealed class SearchDistribution(int dimension, int capacity)
{
    private const double GreatestCondition = 1e14;

    // A run goes on long after it has converged, or on a plateau; these keep σ from underflow and within the box's scale.
    private const double LeastSigma = 1e-100;
    private const double GreatestSigma = 1;

    private readonly StrategyParameters _parameters = new(dimension, capacity);
    private readonly SymmetricEigensolver _eigensolver = new(dimension);
    private readonly double[] _covariance = new double[dimension * dimension];
    private readonly double[] _root = new double[dimension * dimension];
    private readonly double[] _normals = new double[capacity * dimension];
    private readonly double[] _steps = new double[capacity * dimension];
    private readonly double[] _sigmaPath = new double[dimension];
    private readonly double[] _covariancePath = new double[dimension];
    private readonly double[] _meanStep = new double[dimension];
    private readonly double[] _factors = new double[Math.Max(dimension, capacity)];
    private readonly double[] _parents = new double[((capacity / 2) + 1) * dimension];
    private double _sigma;

    /// <summary>The share of its final variance that σ's path still lacks, as it starts from 0.</summary>
    private double _pathShortfall;
    private int _staleGenerations;

    public double Sigma => _sigma;

    public ReadOnlySpan<double> Step(int sample) => Row(_steps, sample);

    public void Reset(double sigma)
    {
        Array.Clear(_covariance);
        Array.Clear(_sigmaPath);
        Array.Clear(_covariancePath);
        for (int d = 0; d < dimension; d++)
        {
            Row(_covariance, d)[d] = 1;
        }

        _covariance.CopyTo(_root, 0);
        (_sigma, _pathShortfall, _staleGenerations) = (sigma, 1, 0);
    }

    public void Sample(SwarmRandom random, int count)
    {
        _parameters.SetPopulation(count);
        if (_staleGenerations >= _parameters.DecompositionGap)
        {
            Decompose();
        }

        Draws.FillNormal(random, _normals.AsSpan(0, count * dimension));
        Array.Clear(_steps);
        for (int sample = 0; sample < count; sample++)
        {
            Rows.AddCombination(Row(_steps, sample), Row(_normals, sample), _root, dimension);
        }
    }

    /// <summary>Learns from the order of the samples, and returns the weighted mean of the best steps.</summary>
    public ReadOnlySpan<double> Adapt(ReadOnlySpan<int> ranking)
    {
        _parameters.SetPopulation(ranking.Length);
        ReadOnlySpan<double> weights = _parameters.Weights;
        double rate = _parameters.SigmaPathRate, gain = Math.Sqrt(rate * (2 - rate) * _parameters.EffectiveParents);
        Array.Clear(_meanStep);
        Rows.Scale(_sigmaPath, 1 - rate);
        for (int rank = 0; rank < weights.Length; rank++)
        {
            Rows.Add(_meanStep, weights[rank], Step(ranking[rank]));
            Rows.Add(_sigmaPath, gain * weights[rank], Row(_normals, ranking[rank]));
        }

        _pathShortfall = _pathShortfall < 1e-20 ? 0 : _pathShortfall * (1 - rate) * (1 - rate);
        double length = Math.Sqrt(Rows.Dot(_sigmaPath, _sigmaPath)) / _parameters.ExpectedLength;
        AdaptCovariance(ranking, isPathTooLong: length / Math.Sqrt(1 - _pathShortfall) >= 1.4 + (2.0 / (dimension + 1)));
        _sigma = Math.Clamp(_sigma * PortableMath.Exp(rate / _parameters.Damping * (length - 1)), LeastSigma, GreatestSigma);
        _staleGenerations++;
        return _meanStep;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("covariance", _covariance);
        archive.Exchange("root", _root);
        archive.Exchange("normals", _normals);
        archive.Exchange("steps", _steps);
        archive.Exchange("sigma-path", _sigmaPath);
        archive.Exchange("covariance-path", _covariancePath);
        archive.Exchange("sigma", ref _sigma);
        archive.Exchange("path-shortfall", ref _pathShortfall);
        archive.Exchange("stale-generations", ref _staleGenerations, 0, int.MaxValue);
    }

    private Span<double> Row(double[] matrix, int row) => matrix.AsSpan(row * dimension, dimension);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AdaptCovariance(ReadOnlySpan<int> ranking, bool isPathTooLong)
    {
        ReadOnlySpan<double> weights = _parameters.Weights;
        double rate = _parameters.CovariancePathRate, rankOne = _parameters.RankOneRate, rankMu = _parameters.RankMuRate;
        double pathVariance = rate * (2 - rate);
        Rows.Scale(_covariancePath, 1 - rate);
        Rows.Add(_covariancePath, isPathTooLong ? 0 : Math.Sqrt(pathVariance * _parameters.EffectiveParents), _meanStep);
        Rows.Scale(_covariance, Math.Max(0, 1 - rankOne - rankMu) + (isPathTooLong ? rankOne * pathVariance : 0));

        // The path joins the best steps as one more row, so that both updates are one sum of outer products.
        Span<double> factors = _factors.AsSpan(0, weights.Length + 1);
        _covariancePath.CopyTo(Row(_parents, weights.Length));
        for (int rank = 0; rank < weights.Length; rank++)
        {
            Step(ranking[rank]).CopyTo(Row(_parents, rank));
        }

        for (int d = 0; d < dimension; d++)
        {
            factors[^1] = rankOne * _covariancePath[d];
            for (int rank = 0; rank < weights.Length; rank++)
            {
                factors[rank] = rankMu * weights[rank] * _parents[(rank * dimension) + d];
            }

            Rows.AddCombination(Row(_covariance, d), factors, _parents, dimension);
        }
    }

    /// <summary>Renews √C. It also moves C's scale into σ, which changes no sample and keeps C from drifting to 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Decompose()
    {
        _eigensolver.Solve(_covariance);
        Span<double> values = _eigensolver.Values;
        double least = values[0], greatest = values[0];
        foreach (double value in values)
        {
            (least, greatest) = (Math.Min(least, value), Math.Max(greatest, value));
        }

        double lift = Math.Max(0, (1 / GreatestCondition) - (least / greatest));
        _sigma = Math.Clamp(_sigma * Math.Sqrt(greatest), LeastSigma, GreatestSigma);
        Rows.Scale(_covariancePath, 1 / Math.Sqrt(greatest));
        Rows.Scale(_covariance, 1 / greatest);
        foreach (ref double value in values)
        {
            value = Math.Sqrt(Math.Max(0, (value / greatest) + lift));
        }

        Array.Clear(_root);
        ReadOnlySpan<double> axes = _eigensolver.Vectors;
        for (int d = 0; d < dimension; d++)
        {
            Row(_covariance, d)[d] += lift;
            for (int axis = 0; axis < dimension; axis++)
            {
                _factors[axis] = values[axis] * axes[(axis * dimension) + d];

                // Rounding makes the two triangles differ, and rescaling would let the difference grow.
                Row(_covariance, axis)[d] = Row(_covariance, d)[axis];
            }

            Rows.AddCombination(Row(_root, d), _factors.AsSpan(0, dimension), axes, dimension);
        }

        _staleGenerations = 0;
    }
}
