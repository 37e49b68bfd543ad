using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Finish;

/// <summary>
/// A quadratic fitted to the latest points by least squares, in the coordinates in which the evolution strategy's samples
/// are round. As in lq-CMA-ES (Hansen 2019), it gains cross terms once there are points enough, and good points weigh most.
/// </summary>
internal sealed class QuadraticModel
{
    public const int MostDimensions = 30;

    /// <summary>A fit with cross terms takes of the order of D⁶ operations.</summary>
    private const int MostCrossedDimensions = 12;

    private const int PointsPerTerm = 8;
    private const double WeightOfBest = 20;

    private readonly int _dimension;
    private readonly int _mostTerms;
    private readonly int _capacity;
    private readonly double[] _points;
    private readonly double[] _values;
    private readonly double[] _inverse;
    private readonly double[] _scratch;
    private readonly double[] _normal;
    private readonly double[] _terms;
    private readonly double[] _coefficients;
    private readonly double[] _offset;
    private readonly double[] _round;
    private int _added;
    private int _termCount;

    public QuadraticModel(int dimension)
    {
        _dimension = dimension;
        _mostTerms = dimension <= MostCrossedDimensions ? (dimension + 1) * (dimension + 2) / 2 : (2 * dimension) + 1;
        _capacity = PointsPerTerm * _mostTerms;
        (_points, _values) = (new double[_capacity * dimension], new double[_capacity]);
        (_inverse, _scratch) = (new double[dimension * dimension], new double[dimension * dimension]);
        (_normal, _terms, _coefficients) = (new double[_mostTerms * _mostTerms], new double[_mostTerms], new double[_mostTerms]);
        (_offset, _round) = (new double[dimension], new double[dimension]);
    }

    public void Clear() => _added = 0;

    public void Add(ReadOnlySpan<double> point, double value)
    {
        int slot = _added++ % _capacity;
        point.CopyTo(_points.AsSpan(slot * _dimension));
        _values[slot] = value;
    }

    /// <summary>Whether a point is within a hundredth of the reach of the last one that was added.</summary>
    public bool IsNearLast(ReadOnlySpan<double> point, ReadOnlySpan<double> reach)
    {
        ReadOnlySpan<double> last = _points.AsSpan((_added + _capacity - 1) % _capacity * _dimension);
        bool isNear = _added > 0;
        for (int d = 0; d < point.Length; d++)
        {
            isNear &= Math.Abs(point[d] - last[d]) <= 0.01 * reach[d];
        }

        return isNear;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("added", ref _added, 0, int.MaxValue / 2);
        archive.Exchange("points", _points.AsSpan(0, Math.Min(_added, _capacity) * _dimension));
        archive.Exchange("values", _values.AsSpan(0, Math.Min(_added, _capacity)));
    }

    /// <summary>Fits around a mean, and returns whether that worked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Fit(ReadOnlySpan<double> mean, ReadOnlySpan<double> axes, double scale)
    {
        int count = Math.Min(_added, _capacity), n = _dimension;
        _termCount = count > 1.1 * _mostTerms ? _mostTerms : count > 1.1 * ((2 * n) + 1) ? (2 * n) + 1 : 0;
        if (_termCount == 0 || !Matrix.Invert(axes, _scratch, _inverse, n))
        {
            return false;
        }

        ReadOnlySpan<double> values = _values.AsSpan(0, count);
        Span<double> terms = _terms.AsSpan(0, _termCount), right = _coefficients.AsSpan(0, _termCount);
        Span<double> normal = _normal.AsSpan(0, _termCount * _termCount);
        normal.Clear();
        right.Clear();
        double origin = values[(_added - 1) % _capacity];
        for (int index = 0; index < count; index++)
        {
            int rank = 0;
            foreach (double other in values)
            {
                rank += other < values[index] ? 1 : 0;
            }

            Dense.AddScaled(_points.AsSpan(index * n, n), mean, -1, _offset);
            Matrix.Combine(_inverse, _offset, _round);
            Dense.Scale(_round, 1 / scale);
            Expand(_round, terms);
            double weight = WeightOfBest - ((WeightOfBest - 1) * rank / count);
            weight *= weight;
            for (int row = 0; row < terms.Length; row++)
            {
                Span<double> sums = normal.Slice(row * terms.Length, row + 1);
                Dense.AddScaled(sums, terms, weight * terms[row], sums);
            }

            Dense.AddScaled(right, terms, weight * (values[index] - origin), right);
        }

        for (int row = 0; row < terms.Length; row++)
        {
            normal[row * (terms.Length + 1)] *= 1 + 1e-12;
        }

        return Matrix.SolvePositive(normal, right) && double.IsFinite(Dense.Dot(right, right));
    }

    /// <summary>Writes about the model's least point within a radius, by damping the Newton step until it fits.</summary>
    public void Minimize(double radius, Span<double> draw)
    {
        int n = _dimension;
        ReadOnlySpan<double> slopes = _coefficients.AsSpan(1, n);
        double enough = Math.Sqrt(Dense.Dot(slopes, slopes)) / radius, damping = 0;
        for (int attempt = 0; attempt < 40; attempt++, damping = damping == 0 ? enough / 64 : 2 * damping)
        {
            for (int row = 0, cross = (2 * n) + 1; row < n; row++)
            {
                draw[row] = -slopes[row];
                _scratch[row * (n + 1)] = (2 * _coefficients[1 + n + row]) + damping;
                for (int column = 0; column < row; column++)
                {
                    _scratch[(row * n) + column] = cross < _termCount ? _coefficients[cross++] : 0;
                }
            }

            if (Matrix.SolvePositive(_scratch, draw) && Dense.Dot(draw, draw) <= radius * radius)
            {
                return;
            }
        }

        draw.Clear();
    }

    /// <summary>1, the coordinates, their squares and, if there is room, their products.</summary>
    private static void Expand(ReadOnlySpan<double> point, Span<double> terms)
    {
        terms[0] = 1;
        for (int row = 0, cross = (2 * point.Length) + 1; row < point.Length; row++)
        {
            (terms[1 + row], terms[1 + point.Length + row]) = (point[row], point[row] * point[row]);
            for (int column = 0; column < row && cross < terms.Length; column++)
            {
                terms[cross++] = point[row] * point[column];
            }
        }
    }
}
