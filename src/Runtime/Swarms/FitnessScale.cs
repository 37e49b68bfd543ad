using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Swarms;

/// <summary>Maps scores to [0, 1], from the worst to the best, whatever the objective returned.</summary>
internal static class FitnessScale
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(ReadOnlySpan<Score> scores, Span<double> fitness)
    {
        if (!TryPlainValues(scores, fitness[..scores.Length]))
        {
            ApplyToAnyScores(scores, fitness);
        }
    }

    /// <summary>The usual case, a vector at a time: every point is feasible, and the values are finite and differ.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryPlainValues(ReadOnlySpan<Score> scores, Span<double> fitness)
    {
        double least = double.PositiveInfinity, greatest = double.NegativeInfinity, violation = 0;
        for (int agent = 0; agent < fitness.Length; agent++)
        {
            double value = fitness[agent] = scores[agent].Value;
            (least, greatest) = (double.MinNative(least, value), double.MaxNative(greatest, value));
            violation += scores[agent].Violation;
        }

        double spread = greatest - least;
        if (violation != 0 || !(spread > 0 && spread < double.PositiveInfinity))
        {
            return false;
        }

        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(fitness);
        foreach (ref Vector<double> values in vectors)
        {
            values = (new Vector<double>(greatest) - values) / new Vector<double>(spread);
        }

        foreach (ref double value in fitness[(vectors.Length * Vector<double>.Count)..])
        {
            value = (greatest - value) / spread;
        }

        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ApplyToAnyScores(ReadOnlySpan<Score> scores, Span<double> fitness)
    {
        Extent values = new(), violations = new();
        foreach (Score score in scores)
        {
            if (score.Violation == 0)
            {
                values.Include(score.Value);
            }
            else
            {
                violations.Include(score.Violation);
            }
        }

        // Values and violations have different units, so a mixed swarm splits the scale. Values get most of it, or
        // the feasible agents would weigh so nearly the same that a swarm stalls along a constraint.
        double infeasibleShare = violations.IsEmpty ? 0 : values.IsEmpty ? 1 : 0.125;
        bool anyFit = false;
        for (int agent = 0; agent < scores.Length; agent++)
        {
            Score score = scores[agent];
            fitness[agent] = score.Violation == 0
                ? infeasibleShare + ((1 - infeasibleShare) * values.Closeness(score.Value))
                : infeasibleShare * violations.Closeness(score.Violation);
            anyFit |= fitness[agent] > 0;
        }

        if (!anyFit)
        {
            ApplyToValuesAlone(scores, fitness);
        }
    }

    /// <summary>For a swarm with no finite value: where the objective gave NaN, the score's value is the violation.</summary>
    private static void ApplyToValuesAlone(ReadOnlySpan<Score> scores, Span<double> fitness)
    {
        Extent values = new();
        foreach (Score score in scores)
        {
            values.Include(score.Value);
        }

        for (int agent = 0; agent < scores.Length; agent++)
        {
            fitness[agent] = double.IsFinite(scores[agent].Value) ? values.Closeness(scores[agent].Value) : 1;
        }
    }

    /// <summary>The least and greatest of the finite numbers it was shown.</summary>
    private struct Extent()
    {
        private double _least = double.PositiveInfinity;
        private double _greatest = double.NegativeInfinity;

        public readonly bool IsEmpty => _least > _greatest;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Include(double number)
        {
            if (double.IsFinite(number))
            {
                _least = double.MinNative(_least, number);
                _greatest = double.MaxNative(_greatest, number);
            }
        }

        /// <summary>1 at the least number, 0 at the greatest.</summary>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly double Closeness(double number)
        {
            double spread = _greatest - _least;
            if (!double.IsFinite(number) || spread == 0)
            {
                return number == double.PositiveInfinity ? 0 : 1;
            }

            return double.IsFinite(spread)
                ? (_greatest - number) / spread
                : ((_greatest / 2) - (number / 2)) / ((_greatest / 2) - (_least / 2));
        }
    }
}
