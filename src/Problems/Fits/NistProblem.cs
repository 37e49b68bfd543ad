using System.Numerics;
using System.Runtime.InteropServices;
using static Gsa.Gen.Problems.Arithmetic;

namespace Gsa.Gen.Problems;

/// <summary>A fit's residual sum of squares. Each observation is a row of the response and then its predictors.</summary>
internal sealed class NistProblem(
    NistModel model, double[][] observations, double[] lower, double[] upper, double certifiedSum, double[] certified)
    : Problem(model.Name, lower, upper, certifiedSum, certified)
{
    private readonly Vector<double>[] _responses = Column(observations, row => model.FitsLogarithm ? Math.Log(row[0]) : row[0]);
    private readonly Vector<double>[] _firstPredictors = Column(observations, row => row[1]);
    private readonly Vector<double>[] _lastPredictors = Column(observations, row => row[^1]);
    private readonly Curve _curve = model.Curve;
    private readonly int _count = observations.Length;

    private protected override double ValueAt(ReadOnlySpan<double> x)
    {
        Span<Vector<double>> residuals = stackalloc Vector<double>[_responses.Length];
        for (int i = 0; i < residuals.Length; i++)
        {
            residuals[i] = _responses[i] - _curve(x, _firstPredictors[i], _lastPredictors[i]);
        }

        ReadOnlySpan<double> observed = MemoryMarshal.Cast<Vector<double>, double>(residuals)[.._count];
        return Sums.Dot(observed, observed);
    }

    private static Vector<double>[] Column(double[][] rows, Func<double[], double> pick)
    {
        double[] padded = [.. rows.Select(pick), .. Enumerable.Repeat(pick(rows[^1]), Width - 1)];
        return MemoryMarshal.Cast<double, Vector<double>>(padded.AsSpan()).ToArray();
    }
}
