using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Statistics;

namespace Gsa.Gen.Lab.Reporting.Plots;

/// <summary>One algorithm's line in a plot. All of its points are finite.</summary>
internal sealed record Curve(int Algorithm, IReadOnlyList<(double Evaluations, double Value)> Points)
{
    private const int MostPoints = 100;

    /// <summary>The median of the best so far. A finished run keeps its last, or the median would lose its winners.</summary>
    public static Curve Convergence(Entry entry) => Median(entry.Algorithm, entry.Runs, moment => moment.Best, outlastsRun: true);

    /// <summary>The median over the runs that are still going.</summary>
    public static Curve Parameter(Entry entry, Func<Moment, double> quantity) =>
        Median(entry.Algorithm, entry.Runs, quantity, outlastsRun: false);

    /// <summary>Of the first run alone: a median of positions is a path that no agent took.</summary>
    public static Curve Trajectory(Entry entry) => Median(
        entry.Algorithm, entry.Runs.Where(run => run.History.Count > 0).Take(1), moment => moment.Coordinate, outlastsRun: false);

    private static Curve Median(int algorithm, IEnumerable<RunResult> runs, Func<Moment, double> quantity, bool outlastsRun)
    {
        IReadOnlyList<Moment>[] histories = [.. runs.Select(run => run.History).Where(history => history.Count > 0)];
        var longest = histories.MaxBy(history => history[^1].Evaluations) ?? [];
        int stride = (longest.Count / MostPoints) + 1;
        var reached = new int[histories.Length];
        var points = new List<(double, double)>();
        foreach (var now in longest.Where((_, index) => index % stride == 0 || index == longest.Count - 1))
        {
            var values = new List<double>(histories.Length);
            foreach (var (run, history) in histories.Index())
            {
                while (reached[run] < history.Count && history[reached[run]].Evaluations <= now.Evaluations)
                {
                    reached[run]++;
                }

                if (reached[run] > 0 && (outlastsRun || history[^1].Evaluations >= now.Evaluations))
                {
                    values.Add(quantity(history[reached[run] - 1]));
                }
            }

            if (new Sample(values).Median is var median && double.IsFinite(median))
            {
                points.Add((now.Evaluations, median));
            }
        }

        return new(algorithm, points);
    }
}
