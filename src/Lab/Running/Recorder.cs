using System.Diagnostics;
using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Storage;

namespace Gsa.Gen.Lab.Running;

/// <summary>Makes one run, and keeps moments of it that are evenly spread over its budget.</summary>
internal sealed class Recorder(long budget, double? optimum)
{
    private const int Moments = 40;

    private readonly List<Moment> _history = [];
    private long _nextMoment;

    /// <param name="key">Which run this is.</param>
    /// <param name="solver">A solver that nothing else is using.</param>
    /// <param name="options">All but the budget and the observer.</param>
    /// <param name="step">Runs one iteration.</param>
    public RunResult Record(RunKey key, ISolver solver, SolveOptions options, Func<bool> step)
    {
        long start = Stopwatch.GetTimestamp();
        solver.Start(options with { MaxEvaluations = budget, Observer = Observe });
        while (step())
        {
        }

        options.CancellationToken.ThrowIfCancellationRequested();
        SolveResult<Coordinates> best = solver.Best;
        return new RunResult(key.Algorithm, key.Problem, key.Run, best.Value)
        {
            Dimension = key.Dimension,
            Seed = best.Seed,
            Error = best.Value - optimum,
            Violation = best.Violation,
            Evaluations = best.Evaluations,
            Seconds = Math.Round(Stopwatch.GetElapsedTime(start).TotalSeconds, 6),
            History = _history,
        };
    }

    private static double Mean(ReadOnlySpan<double> values) => values.IsEmpty ? double.NaN : values.ToArray().Average();

    private void Observe(SolveProgress now)
    {
        if (now.Evaluations < _nextMoment)
        {
            return;
        }

        double[] position = [.. Enumerable.Repeat(double.NaN, now.BestPosition.Length)];
        if (now.Agents > 0)
        {
            now.CopyPosition(0, position);
        }

        double best = now.BestValue - (optimum ?? 0);
        _history.Add(new Moment(now.Evaluations, best, Mean(now.Alpha), Mean(now.Gravity), position[0]));
        _nextMoment = (long)Math.Ceiling((Math.Floor((double)now.Evaluations * Moments / budget) + 1) * budget / Moments);
    }
}
