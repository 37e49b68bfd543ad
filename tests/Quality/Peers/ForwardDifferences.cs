namespace Gsa.Gen.Quality;

/// <summary>
/// The objective, as row 0, and the constraints after it. The latest point is remembered, so all their values cost one
/// evaluation, and all their gradients one more per coordinate.
/// </summary>
internal sealed class ForwardDifferences(UnitCube cube)
{
    /// <summary>In BBOB's box this is 1e-8, about the square root of a double's precision.</summary>
    private const double Step = 1e-9;

    private readonly double[] _point = [.. cube.Problem.Lower.Select(_ => double.NaN)];
    private readonly double[] _values = new double[1 + cube.Problem.Constraints];
    private readonly double[] _probed = new double[1 + cube.Problem.Constraints];
    private readonly double[] _gradients = new double[(1 + cube.Problem.Constraints) * cube.Problem.Dimension];
    private bool _hasGradients;

    public double Value(ReadOnlySpan<double> x, int row)
    {
        MoveTo(x);
        return _values[row];
    }

    public ReadOnlySpan<double> Gradient(ReadOnlySpan<double> x, int row)
    {
        MoveTo(x);
        if (!_hasGradients)
        {
            Differentiate();
        }

        return _gradients.AsSpan(row * x.Length, x.Length);
    }

    private void MoveTo(ReadOnlySpan<double> x)
    {
        if (!x.SequenceEqual(_point))
        {
            x.CopyTo(_point);
            _values[0] = cube.Evaluate(_point, _values.AsSpan(1));
            _hasGradients = false;
        }
    }

    private void Differentiate()
    {
        for (int d = 0; d < _point.Length; d++)
        {
            double centre = _point[d], step = centre + Step <= 1 ? Step : -Step;
            _point[d] = centre + step;
            _probed[0] = cube.Evaluate(_point, _probed.AsSpan(1));
            _point[d] = centre;
            for (int row = 0; row < _values.Length; row++)
            {
                _gradients[(row * _point.Length) + d] = (_probed[row] - _values[row]) / step;
            }
        }

        _hasGradients = true;
    }
}
