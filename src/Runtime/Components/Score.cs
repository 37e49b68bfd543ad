using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components;

/// <summary>How good a point is. Components always minimise: a maximised objective arrives negated.</summary>
public readonly struct Score
{
    internal Score(double value, double violation)
    {
        Value = value;
        Violation = violation;
    }

    /// <summary>The value to minimise. It may be infinite, but is never NaN.</summary>
    public double Value { get; }

    /// <summary>The total constraint violation: 0 at a feasible point, and infinite where the objective gave NaN.</summary>
    public double Violation { get; }

    /// <summary>The score of a point where the objective gave NaN, which every other score beats.</summary>
    internal static Score Invalid => new(double.PositiveInfinity, double.PositiveInfinity);

    /// <summary>Less violation wins; with equal violation, the lower value does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetterThan(Score other) => Violation == other.Violation ? Value < other.Value : Violation < other.Violation;
}
