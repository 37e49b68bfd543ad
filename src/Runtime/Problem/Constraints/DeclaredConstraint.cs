using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Constraints;

namespace Gsa.Gen.Kernels;

/// <summary>
/// For generated code: a constraint. One with no function is an output, or is called through
/// <see cref="IDeclaredConstraints{TNumber}"/>.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct DeclaredConstraint
{
    /// <summary>The function, if it takes one point.</summary>
    public Func<ReadOnlySpan<double>, double>? OfPoint { get; init; }

    /// <summary>The function, if it takes a point in each lane. Only code that 0.1.0 generated sets it.</summary>
    public Func<ReadOnlySpan<Vector<double>>, Vector<double>>? OfLanes { get; init; }

    /// <summary>How far from 0 an equality may be; null for an inequality.</summary>
    public double? Tolerance { get; init; }

    /// <summary>What a result calls it.</summary>
    public string? Name
    {
        get => HeldName.Text;
        init => HeldName = value is null ? default : ConstraintName.Of(value, isDeclared: true)!.Value;
    }

    /// <summary>The number of values, if it has a span of them.</summary>
    public int? Count { get; init; }

    /// <summary>Whether a point that misses it has no value.</summary>
    public bool IsPrecondition { get; init; }

    /// <summary>Whether its values come with the objective's.</summary>
    public bool IsOutput { get; init; }

    internal ConstraintName HeldName { get; init; }

    /// <summary>Adds the amount by which a value misses this constraint. NaN misses by as much as can be.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double AddViolation(double total, double value)
    {
        double excess = Tolerance is { } tolerance ? Math.Abs(value) - tolerance : value;
        return excess <= 0 ? total : total + excess < double.MaxValue ? total + excess : double.MaxValue;
    }

    /// <summary>The same, for a point in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector<double> AddViolation(Vector<double> total, Vector<double> value)
    {
        Vector<double> excess = Tolerance is { } tolerance ? Vector.Abs(value) - Vector.Create(tolerance) : value;
        Vector<double> sum = total + excess, most = Vector.Create(double.MaxValue);
        Vector<double> missed = Vector.ConditionalSelect(Vector.LessThan(sum, most), sum, most);
        return Vector.ConditionalSelect(Vector.LessThanOrEqual(excess, Vector<double>.Zero), total, missed);
    }
}
