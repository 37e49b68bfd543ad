namespace Gsa.Gen.Quality;

/// <summary>An instance of one of the 24 noiseless BBOB functions, numbered as in COCO, in the box [−5, 5].</summary>
internal sealed class BbobFunction : TestProblem
{
    public const int Count = 24;

    /// <summary>Later instances would need seeds beyond the generator's modulus.</summary>
    public const int LastInstance = 200_000;

    private const double Bound = 5;

    private readonly BbobDefinition _definition;

    public BbobFunction(int function, int dimension, int instance)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(dimension, 2);
        ArgumentOutOfRangeException.ThrowIfLessThan(instance, 1);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(instance, LastInstance);

        // Two functions are variations of the one before, and share its draws.
        long seed = (function is 4 or 18 ? function - 1 : function) + (10_000L * instance);
        _definition = BbobDefinition.Of(function, dimension, seed);
        (Name, Optimum) = ($"f{function}", InstanceRandom.Offset(seed));
        (Lower, Upper) = (Filled(dimension, -Bound), Filled(dimension, Bound));
    }

    public ReadOnlySpan<double> OptimumPosition => _definition.Position;

    public override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints)
    {
        Span<double> z = stackalloc double[Padded.Length(Dimension)];
        double outside = 0;
        for (int d = 0; d < Dimension; d++)
        {
            z[d] = x[d];
            double excess = Math.Abs(x[d]) - Bound;
            outside += excess > 0 ? excess * excess : 0;
        }

        foreach (Transformation step in _definition.Steps)
        {
            step(z);
        }

        return _definition.Formula(z) + (_definition.Penalty * outside) + Optimum;
    }
}
