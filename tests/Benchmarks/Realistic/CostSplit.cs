using System.Numerics;

namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Splits the cost of an evaluation. The solver's part is the same run, told values recorded before.</summary>
internal static class CostSplit
{
    private const int Seed = 1;

    public static void Print(IReadOnlyList<Problem> problems, int rounds)
    {
        Setting[] settings = [Setting.Scalar, Setting.Default, Setting.VectorMath];
        Console.WriteLine($"\nNanoseconds an evaluation, the fastest of {rounds} runs of one seed.");
        Console.WriteLine("The solver's are timed through Ask and Tell, which adds some. The rest is the user's code.");
        Console.WriteLine(
            $"{"",-14}{"solver",8}{string.Concat(settings.Select(setting => $"{setting,12}"))}{"batch",8}{"lanes used",12}");
        foreach (Problem problem in problems)
        {
            List<Batch> batches = Record(problem);
            Contender?[] entrants = [Replay(problem, batches), .. settings.Select(setting => problem.Entrant(setting))];
            Contender[] running = [.. entrants.OfType<Contender>().Select(own => own with { Run = _ => own.Run(Seed) })];
            Dictionary<string, double> costs = running.Zip(Race.Run(rounds, running))
                .ToDictionary(pair => pair.First.Name, pair => 1e6 * Lap.Fastest(pair.Second) / problem.Budget);

            double solver = costs[running[0].Name];
            string objectives = string.Concat(settings.Select(setting =>
                costs.TryGetValue($"{setting}", out double whole) ? $"{whole - solver,12:F0}" : $"{"",12}"));
            int width = Vector<double>.Count, lanes = batches.Sum(batch => (batch.Values.Length + width - 1) / width * width);
            Console.WriteLine(
                $"{problem.Name,-14}{solver,8:F0}{objectives}{(double)problem.Budget / batches.Count,8:F1}"
                + $"{(double)problem.Budget / lanes,12:P0}");
        }
    }

    private static List<Batch> Record(Problem problem)
    {
        var declared = new Declared(problem);
        ISolver solver = problem.Solver(Setting.Default)!;
        List<Batch> batches = [];
        for (solver.Start(problem.Options(Seed)); !solver.IsFinished;)
        {
            double[][] rows = [.. solver.Ask().ToArray().Chunk(solver.Dimension).Select(declared.Evaluate)];
            batches.Add(new([.. rows.Select(row => row[0])], [.. rows.SelectMany(row => row[1..])]));
            solver.Tell(batches[^1].Values, batches[^1].Constraints);
        }

        return batches;
    }

    private static Contender Replay(Problem problem, List<Batch> batches)
    {
        ISolver solver = problem.Solver(Setting.Default)!;
        return Contender.Timed("Replay", seed =>
        {
            solver.Start(problem.Options(seed));
            foreach (Batch batch in batches)
            {
                solver.Ask();
                solver.Tell(batch.Values, batch.Constraints);
            }

            return solver.Best.Value;
        });
    }

    private sealed record Batch(double[] Values, double[] Constraints);
}
