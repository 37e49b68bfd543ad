namespace Gsa.Gen.Quality;

/// <summary>How many runs on CEC 2006 find a feasible point within 1e-4 of the best known value, and how soon.</summary>
internal static class Cec2006Study
{
    private const double Tolerance = 1e-4;

    public static void Run(Contender contender, int[] numbers, int[] budgets, Seeds seeds, Report report)
    {
        Trial[] trials =
        [
            .. from problem in numbers.Select(number => new Cec2006Problem(number))
               from budget in budgets
               from seed in seeds.All
               select new Trial(problem, budget, seed, Tolerance),
        ];
        contender.SolveAll(trials);

        report.Table(
            ["Problem", "D", .. budgets.SelectMany(budget => new[] { $"Solved in {budget:N0}", "Median evaluations" })],
            [
                .. trials.GroupBy(trial => trial.Problem).Select(runs => Row(runs.Key.Name, $"{runs.Key.Dimension}", runs)),
                Row($"All {numbers.Length * seeds.Count} runs", "", trials),
            ]);
    }

    private static string[] Row(string name, string dimension, IEnumerable<Trial> trials) =>
    [
        name,
        dimension,
        .. trials.GroupBy(trial => trial.Budget)
            .SelectMany(runs => new[] { $"{runs.Count(trial => trial.IsSolved)}", Report.MedianEvaluations(runs) }),
    ];
}
