using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components;

/// <summary>How good a point is. Components always minimise: a maximised objective arrives negated.</summary>
public readonly struct Score
{
    internal Score(double value, double violation, double slack = 0)
    {
        Value = value;
        Violation = violation <= slack ? 0 : violation;
        TrueViolation = violation;
    }

    /// <summary>The value to minimise. It may be infinite; at a point with no value, it rises with the violation.</summary>
    public double Value { get; }

    /// <summary>The violation that counts: 0 at a point within the slack, and infinite where the objective gave NaN.</summary>
    public double Violation { get; }

    /// <summary>The total constraint violation, with no slack.</summary>
    public double TrueViolation { get; }

    /// <summary>The score of no point at all, which every other score beats.</summary>
    internal static Score Invalid => WithoutValue(double.PositiveInfinity);

    internal bool IsValid => Violation < double.PositiveInfinity;

    /// <summary>Ranks below every point with a value. The violation still counts, since it may lead to such a point.</summary>
    internal static Score WithoutValue(double violation) => new(violation, double.PositiveInfinity);

    /// <summary>Writes a score with no slack in place. Built aside and copied, it would stall the processor's loads.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Write(ref Score score, double value, double violation)
    {
        ref double first = ref Unsafe.As<Score, double>(ref score);
        (first, Unsafe.Add(ref first, 1), Unsafe.Add(ref first, 2)) = (value, violation, violation);
    }

    /// <summary>Less violation wins; with equal violation, the lower value does.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsBetterThan(Score other) => Violation == other.Violation ? Value < other.Value : Violation < other.Violation;

    /// <summary>
    /// How much better this is than another score: the fall in violation if they differ in that, or else in value. It
    /// is negative for a worse score, and small enough to be summed without overflow.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double GainOver(Score other)
    {
        const double Largest = 1e300;
        double gain = Violation == other.Violation ? other.Value - Value : other.Violation - Violation;
        return Math.Abs(gain) <= Largest ? gain : gain > 0 ? Largest : gain < 0 ? -Largest : 0;
    }
}
