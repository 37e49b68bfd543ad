namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>The time until a problem is solved, against each method of pagmo and NLopt on the same objective in C++.</summary>
internal static class TimeToAnswer
{
    // Everyone may start again, until this many budgets are spent.
    private const int Budgets = 4;

    // After some seeds, a peer whose fastest run is this far behind the best peer's median cannot be the fastest.
    private const int TrialSeeds = 3, HopelessRatio = 10;

    private const double ShortMilliseconds = 2;

    public static void Print(IReadOnlyList<Problem> problems, int seeds)
    {
        using var peerLibraries = new PeerLibraries();
        Console.WriteLine($"\nTime to the answer. Medians of {seeds} seeds, where a miss is infinite. We lead above ratio 1.");
        Console.WriteLine($"Each may use {Budgets} budgets. A method is dropped once it has missed most seeds or is far behind.");
        List<string> summary = [];
        foreach (Problem problem in problems)
        {
            Contender ours =
                problem.Entrant(Setting.VectorMath, problem.Target) ?? problem.Entrant(Setting.Default, problem.Target)!;
            Contender[] contenders = [Restarted(problem, ours), .. peerLibraries.Methods(problem, Budgets * problem.Budget)];
            Race.WarmUp(() => ours.Run(0));
            List<Lap>[] laps = Run(problem, contenders, seeds);

            double[] times = [.. laps.Select(own => MedianTime(problem, own))];
            Console.WriteLine($"\n{problem.Name,-28}{"ms",10}{"ratio",9}{"evaluations",13}{"solved",10}{"above the answer",18}");
            int[] peers = [.. Enumerable.Range(1, contenders.Length - 1).OrderBy(index => times[index])];
            foreach (int index in peers.Prepend(0))
            {
                List<Lap> own = laps[index];
                Console.WriteLine(
                    $"{contenders[index].Name,-28}{times[index],10:F3}{times[index] / times[0],9:F2}"
                    + $"{own.Select(lap => lap.Evaluations).Order().ElementAt(own.Count / 2),13}"
                    + $"{$"{own.Count(problem.IsSolvedBy)} of {own.Count}",10}"
                    + $"{Lap.Median(own).Value - problem.Answer,18:0.0e+00}");
            }

            summary.AddRange(peers.Take(1).Select(best =>
                $"{problem.Name,-14}{times[0],10:F3}{times[best],10:F3}{times[best] / times[0],9:F2}  {contenders[best].Name}"));
        }

        Console.WriteLine($"\n{"",-14}{"our ms",10}{"peer ms",10}{"ratio",9}  the fastest peer\n{string.Join('\n', summary)}");
    }

    /// <summary>Our solver keeps its budget, which shapes its search, and solves again with another seed if it misses.</summary>
    private static Contender Restarted(Problem problem, Contender ours) => new($"Auto, {ours.Name}", seed =>
    {
        var total = new Lap(0, double.PositiveInfinity);
        for (int solve = 0; solve < Budgets && !problem.IsSolvedBy(total); solve++)
        {
            Lap lap = ours.Run((seed * Budgets) + solve);
            total = new(
                total.Milliseconds + lap.Milliseconds, Math.Min(total.Value, lap.Value), total.Evaluations + lap.Evaluations);
        }

        return total;
    });

    private static double MedianTime(Problem problem, List<Lap> laps) =>
        Lap.Median([.. laps.Select(lap => problem.IsSolvedBy(lap) ? lap : lap with { Milliseconds = double.PositiveInfinity })])
            .Milliseconds;

    private static List<Lap>[] Run(Problem problem, Contender[] contenders, int seeds)
    {
        List<Lap>[] laps = [.. contenders.Select(_ => new List<Lap>())];
        for (int seed = 1; seed <= seeds; seed++)
        {
            foreach ((Contender contender, List<Lap> own) in contenders.Zip(laps))
            {
                bool isHopeless = seed > TrialSeeds && own != laps[0]
                    && Lap.Fastest(own) > HopelessRatio * laps.Skip(1).Min(peer => MedianTime(problem, peer));
                if (!isHopeless && own.Count(lap => !problem.IsSolvedBy(lap)) <= seeds / 2)
                {
                    own.Add(Attempt(problem, contender, seed));
                }
            }
        }

        return laps;
    }

    private static Lap Attempt(Problem problem, Contender contender, int seed)
    {
        Lap lap = contender.Run(seed);
        if (lap.Value < problem.Answer - problem.Tolerance)
        {
            throw new InvalidOperationException($"{contender.Name} found {lap.Value} for {problem.Name}, below its answer.");
        }

        // A short run finds the caches filled by the contender before it, so it is taken again.
        return lap.Milliseconds < ShortMilliseconds ? lap with { Milliseconds = Lap.Fastest([lap, contender.Run(seed)]) } : lap;
    }
}
