using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Tests;

internal static class MadeUpRuns
{
    public static IEnumerable<RunResult> Of(string algorithm, string problem, params double[] values) =>
        values.Select((value, index) => new RunResult(algorithm, problem, index + 1, value));

    /// <summary>Runs with every field filled. Later algorithms tend to do worse, and some problems are solved exactly.</summary>
    public static StudyResults Study(string[] algorithms, string[] problems, int runs)
    {
        var random = new Random(1);
        return new("A made-up study",
            [.. problems.Index().SelectMany(problem => algorithms.Index().SelectMany(algorithm =>
                Enumerable.Range(1, runs).Select(run => Run(algorithm, problem, run))))]);

        RunResult Run((int Index, string Name) algorithm, (int Index, string Name) problem, int run)
        {
            double decades = (1 + (problem.Index % 3 * 20)) * (1 + random.NextDouble()) / (1 + (0.2 * algorithm.Index));
            Moment[] history = [.. Enumerable.Range(1, 40).Select(step => new Moment(
                step * 7500,
                decades * step / 40 > 50 ? 0 : Math.Pow(10, 4 - (decades * step / 40)),
                20 + (algorithm.Index * Math.Sqrt(step)),
                100 * Math.Exp(-(20 + algorithm.Index) * step / 40.0),
                100 * (random.NextDouble() - 0.5) / step))];
            double error = history[^1].Best;
            return new(algorithm.Name, problem.Name, run, 100 + error)
            {
                Dimension = 30,
                Error = error,
                Succeeded = error < 1e-8,
                EvaluationsToTarget = error < 1e-8 ? 1000 * run : null,
                Seconds = 0.25,
                History = history,
            };
        }
    }
}
