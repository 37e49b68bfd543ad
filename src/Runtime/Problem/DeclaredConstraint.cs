using System.ComponentModel;
using System.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a constraint, in one of its two forms.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DeclaredConstraint
{
    /// <summary>The function, if it takes one point.</summary>
    public Func<ReadOnlySpan<double>, double>? OfPoint { get; init; }

    /// <summary>The function, if it takes a point in each lane.</summary>
    public Func<ReadOnlySpan<Vector<double>>, Vector<double>>? OfLanes { get; init; }

    /// <summary>How far from 0 an equality may be; null for an inequality.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Adds the amount by which a value misses this constraint. NaN misses by as much as can be.</summary>
    internal double AddViolation(double total, double value)
    {
        double excess = Tolerance is { } tolerance ? Math.Abs(value) - tolerance : value;
        return excess <= 0 ? total : total + excess < double.MaxValue ? total + excess : double.MaxValue;
    }
}
