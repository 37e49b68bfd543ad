using System.Numerics;

namespace Gsa.Gen.Problems;

/// <summary>The predictions of the parameters b at several observations. Only Nelson has a second predictor.</summary>
internal delegate Vector<double> Curve(ReadOnlySpan<double> b, Vector<double> x, Vector<double> x2);

internal sealed record NistModel(string Name, int Parameters, int Observations, Curve Curve)
{
    public int Predictors { get; init; } = 1;

    public bool FitsLogarithm { get; init; }
}
