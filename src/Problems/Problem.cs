namespace Gsa.Gen.Problems;

/// <summary>A function to minimise, with its box and its known optimum.</summary>
public abstract class Problem
{
    private protected Problem(string name, double[] lower, double[] upper, double optimum, double[] optimumPosition)
    {
        Name = name;
        Dimension = optimumPosition.Length;
        Lower = lower;
        Upper = upper;
        Optimum = optimum;
        OptimumPosition = optimumPosition;
    }

    /// <summary>A name for tables and logs.</summary>
    public string Name { get; }

    /// <summary>The number of coordinates in a point.</summary>
    public int Dimension { get; }

    /// <summary>The box's lower bound in each coordinate.</summary>
    public ReadOnlyMemory<double> Lower { get; }

    /// <summary>The box's upper bound in each coordinate.</summary>
    public ReadOnlyMemory<double> Upper { get; }

    /// <summary>The least value. The error of a point is its value minus this.</summary>
    public double Optimum { get; }

    /// <summary>A point where the value is <see cref="Optimum"/>.</summary>
    public ReadOnlyMemory<double> OptimumPosition { get; }

    /// <summary>The value at a point, inside the box or not. Allocates nothing, and is safe from several threads.</summary>
    /// <exception cref="ArgumentException">The point does not have <see cref="Dimension"/> coordinates.</exception>
    public double Evaluate(ReadOnlySpan<double> x) => x.Length == Dimension ? ValueAt(x) : throw WrongLength(x);

    /// <summary>Returns <see cref="Name"/>.</summary>
    public override string ToString() => Name;

    private protected abstract double ValueAt(ReadOnlySpan<double> x);

    private ArgumentException WrongLength(ReadOnlySpan<double> x) =>
        new($"{Name} takes {Dimension} coordinates, but the point has {x.Length}.", nameof(x));
}
