using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Swarms;

/// <summary>Maps scores to [0, 1], from the worst to the best, whatever the objective returned.</summary>
internal static class FitnessScale
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Apply(ReadOnlySpan<Score> scores, Span<double> fitness)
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
