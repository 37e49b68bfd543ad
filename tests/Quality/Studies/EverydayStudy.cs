namespace Gsa.Gen.Quality;

/// <summary>How often each everyday problem is solved within its budget.</summary>
internal static class EverydayStudy
{
    public static void Run(Contender contender, EverydayProblem[] problems, Seeds seeds, Report report)
    {
        Trial[] trials = [.. problems.SelectMany(problem => seeds.All.Select(seed => problem.TrialOf(seed)))];
        contender.SolveAll(trials);
        report.Table(
            ["Problem", "D", "Budget", "Runs solved", "Median evaluations", "Worst error"],
            trials.GroupBy(trial => trial.Problem).Select(runs => new[]
            {
                runs.Key.Name, $"{runs.Key.Dimension}", $"{runs.First().Budget:N0}", $"{runs.Count(trial => trial.IsSolved)}",
                Report.MedianEvaluations(runs), $"{runs.Max(trial => trial.Error):G2}",
            }));
        report.Paragraph($"Runs solved: {trials.Count(trial => trial.IsSolved)} of {trials.Length}.");
    }
}
