namespace Gsa.Gen.Quality;

/// <summary>A trial whose box is seen as [0, 1] in each coordinate.</summary>
internal sealed class UnitCube(Trial trial)
{
    private readonly double[] _point = new double[trial.Problem.Dimension];

    public TestProblem Problem => trial.Problem;

    public bool IsOver() => trial.IsOver;

    public double Evaluate(ReadOnlySpan<double> shares, Span<double> constraints)
    {
        (double[] lower, double[] upper) = (Problem.Lower, Problem.Upper);
        for (int d = 0; d < _point.Length; d++)
        {
            _point[d] = Math.Clamp(lower[d] + (shares[d] * (upper[d] - lower[d])), lower[d], upper[d]);
        }

        return trial.Evaluate(_point, constraints);
    }
}
