namespace Gsa.Gen.Problems;

internal delegate double Formula(ReadOnlySpan<double> x);

/// <summary>A classical function. A scalable one is stated for one coordinate, and has no fixed dimension.</summary>
internal sealed record ClassicDefinition(Formula Formula, double[] Lower, double[] Upper, double Optimum, double[] Position)
{
    public int? FixedDimension { get; init; }

    /// <summary>Whether the formula has values outside the box that are below its optimum.</summary>
    public bool FallsOutsideBox { get; init; }

    public static ClassicDefinition Scalable(Formula formula, double bound, double at = 0, double optimumPerCoordinate = 0) =>
        new(formula, [-bound], [bound], optimumPerCoordinate, [at]);

    public static ClassicDefinition Fixed(Formula formula, double lower, double upper, double optimum, double[] at) =>
        new(formula, Repeat(lower, at.Length), Repeat(upper, at.Length), optimum, at) { FixedDimension = at.Length };

    public ClassicDefinition InDimension(int dimension) => FixedDimension is not null ? this : this with
    {
        Lower = Repeat(Lower[0], dimension),
        Upper = Repeat(Upper[0], dimension),
        Optimum = Optimum * dimension,
        Position = Repeat(Position[0], dimension),
        FixedDimension = dimension,
    };

    private static double[] Repeat(double value, int count) => [.. Enumerable.Repeat(value, count)];
}
