namespace Gsa.Gen.Quality;

/// <summary>A function to minimise in a box, perhaps under constraints. It is safe from several threads.</summary>
internal abstract class TestProblem
{
    /// <summary>How far from 0 an equality may be.</summary>
    public const double EqualityTolerance = 1e-4;

    public string Name { get; protected init; } = "";

    public double[] Lower { get; protected init; } = [];

    public double[] Upper { get; protected init; } = [];

    /// <summary>The least feasible value known.</summary>
    public double Optimum { get; protected init; }

    /// <summary>Where to start, if the solver is told.</summary>
    public double[]? Guess { get; init; }

    /// <summary>How many of the constraints, from the first on, are equalities. The others hold at 0 or less.</summary>
    public int Equalities { get; init; }

    /// <summary>How many of them, from the last back, must hold for there to be a value.</summary>
    public int Preconditions { get; init; }

    public int Constraints { get; init; }

    public int Dimension => Lower.Length;

    /// <summary>Returns the value at a point, and writes that of each constraint.</summary>
    public abstract double Evaluate(ReadOnlySpan<double> x, Span<double> constraints);

    public bool IsFeasible(ReadOnlySpan<double> constraints)
    {
        for (int index = 0; index < constraints.Length; index++)
        {
            if (!(index < Equalities ? Math.Abs(constraints[index]) <= EqualityTolerance : constraints[index] <= 0))
            {
                return false;
            }
        }

        return true;
    }

    protected static double[] Filled(int dimension, double value) => [.. Enumerable.Repeat(value, dimension)];
}
