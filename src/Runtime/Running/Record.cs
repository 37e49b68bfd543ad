using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Constraints;

namespace Gsa.Gen.Running;

/// <summary>The count of a run's evaluations and the best of them, in the user's coordinates and with no slack.</summary>
internal sealed class Record(int dimension, ConstraintSet constraints)
{
    private Score _score = Score.Invalid;
    private long _evaluations;
    private long _foundAt;

    public double[] Point { get; } = [.. Enumerable.Repeat(double.NaN, dimension)];

    /// <summary>One row: the constraints' values at <see cref="Point"/>.</summary>
    public ConstraintTable ConstraintValues { get; } = new(constraints, points: 1);

    public Score Score => _score;

    public long Evaluations => _evaluations;

    /// <summary>The number of evaluations when the best was found.</summary>
    public long FoundAt => _foundAt;

    /// <summary>Scores a batch's evaluated points, and returns their number and the first of the best, or −1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static (int Evaluated, int Best) Rate(Batch batch, double sign, Span<Score> scores)
    {
        scores = scores[..batch.Count];
        ReadOnlySpan<double> values = batch.Values.AsSpan(0, scores.Length);
        ReadOnlySpan<double> violations = batch.Violations.AsSpan(0, scores.Length);
        ReadOnlySpan<bool> isEvaluated = batch.IsEvaluated.AsSpan(0, scores.Length);
        if (!isEvaluated.Contains(false) && !MemoryMarshal.Cast<double, long>(violations).ContainsAnyExcept(0)
            && RatePlainValues(values, sign, scores) is >= 0 and int first)
        {
            return (scores.Length, first);
        }

        int best = -1, evaluated = 0;
        (double leastValue, double leastViolation) = (0, 0);
        for (int index = 0; index < scores.Length; index++)
        {
            if (isEvaluated[index])
            {
                (double value, double violation) = double.IsNaN(values[index])
                    ? (batch.Constraints.RankWithoutValue(batch.ConstraintsOf(index), violations[index]), double.PositiveInfinity)
                    : (sign * values[index], violations[index]);
                Score.Write(ref scores[index], value, violation);
                if (best < 0 || ((violation < leastViolation) | ((violation == leastViolation) & (value < leastValue))))
                {
                    (best, leastValue, leastViolation) = (index, value, violation);
                }

                evaluated++;
            }
        }

        return (evaluated, best);
    }

    public void Clear()
    {
        Point.AsSpan().Fill(double.NaN);
        (_score, _evaluations, _foundAt) = (Score.Invalid, 0, 0);
    }

    /// <summary>The first point is taken whatever its score, so that a result always has a position.</summary>
    public bool IsBeatenBy(Score score) => _evaluations == 0 || score.IsBetterThan(_score);

    /// <summary>Takes in a rated batch.</summary>
    public void Add(Batch batch, int evaluated, int best, Score score)
    {
        if (IsBeatenBy(score))
        {
            (_score, _foundAt) = (score, _evaluations + best + 1);
            batch.Point(best).Span.CopyTo(Point);
            batch.ConstraintsOf(best).CopyTo(ConstraintValues.Row(0));
        }

        _evaluations += evaluated;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("position", Point);
        archive.Exchange("score", ref _score);
        archive.Exchange("evaluations", ref _evaluations);
        archive.Exchange("found-at", ref _foundAt);
        archive.Require(_evaluations >= 0, "its count of evaluations is negative");
    }

    /// <summary>For feasible points. Returns the first of the best, or −1 if a value is NaN or none is below infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int RatePlainValues(ReadOnlySpan<double> values, double sign, Span<Score> scores)
    {
        (int best, double least) = (-1, double.PositiveInfinity);
        for (int index = 0; index < scores.Length; index++)
        {
            double value = sign * values[index];
            Score.Write(ref scores[index], value, 0);
            if (!(value >= least))
            {
                if (double.IsNaN(value))
                {
                    return -1;
                }

                (best, least) = (index, value);
            }
        }

        return best;
    }
}
