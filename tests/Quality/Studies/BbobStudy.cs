namespace Gsa.Gen.Quality;

/// <summary>The share of BBOB's targets that a solver reaches, with a run of its own for each budget.</summary>
/// <param name="Functions">Their numbers.</param>
/// <param name="Dimensions">Those to run each function in.</param>
/// <param name="Budgets">In evaluations per dimension.</param>
/// <param name="Instances">One run is made on each.</param>
/// <param name="Cut">The evaluations per dimension after which a run is ended, whatever its budget.</param>
internal sealed record BbobStudy(int[] Functions, int[] Dimensions, int[] Budgets, Seeds Instances, int? Cut)
{
    /// <summary>How far into the longest run, in evaluations per dimension, its early progress is read.</summary>
    private const int Early = 100;

    public BbobRun[] Run(Contender contender)
    {
        var runs = (
            from function in Functions
            from dimension in Dimensions
            from instance in Instances.All
            let problem = new BbobFunction(function, dimension, instance)
            from budget in Budgets
            let seed = (100L * instance) + function
            let cut = (long)(Cut ?? budget) * dimension
            select (function, dimension, instance, budget,
                trial: new Trial(problem, (long)budget * dimension, seed, BbobRun.Targets[^1]) { Cut = cut })).ToArray();
        contender.SolveAll([.. runs.Select(run => run.trial)]);
        return [.. runs.Select(run => new BbobRun(run.function, run.dimension, run.instance, run.budget, Hits(run.trial)))];

        static long[] Hits(Trial trial) => [.. BbobRun.Targets.Select(trial.EvaluationsTo).OfType<long>()];
    }

    public void Print(BbobRun[] runs, bool byFunction, Report report)
    {
        (int Budget, int Within)[] columns =
        [
            .. Budgets.Select(budget => (budget, Math.Min(budget, Cut ?? budget)))
                .Append((Budgets.Max(), Math.Min(Budgets.Max(), Math.Min(Early, Cut ?? Early)))).Distinct(),
        ];
        string[] titles =
            [.. columns.Select(c => c.Within < c.Budget ? $"{c.Within:N0}·D of {c.Budget:N0}·D" : $"{c.Budget:N0}·D")];
        if (byFunction)
        {
            report.Paragraph($"Each cell has D = {string.Join(", ", Dimensions)}.");
            report.Table(
                ["Function", .. titles], runs.GroupBy(run => run.Function).Select(f => Row($"f{f.Key}", f, ByDimension)));
        }

        report.Table(
            ["D", .. titles],
            [.. runs.GroupBy(run => run.Dimension).Select(d => Row($"{d.Key}", d, Mean)), Row("Mean", runs, Mean)]);

        string[] Row(string name, IEnumerable<BbobRun> some, Func<IEnumerable<BbobRun>, int, string> cell) =>
            [name, .. columns.Select(column => cell(some.Where(run => run.Budget == column.Budget), column.Within))];

        static string Mean(IEnumerable<BbobRun> some, int within) => $"{BbobRun.Share(some, within):F1}";

        static string ByDimension(IEnumerable<BbobRun> some, int within) =>
            string.Join(' ', some.GroupBy(run => run.Dimension).Select(d => $"{BbobRun.Share(d, within),3:F0}"));
    }
}
