namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>The time until a problem is solved, against each method of pagmo and NLopt on the same objective in C++.</summary>
internal static class TimeToAnswer
{
    // A peer may need more evaluations than we do and still be faster, so it is allowed more.
    private const int PeerBudgets = 4;

    private const double ShortMilliseconds = 2;

    public static void Print(IReadOnlyList<Problem> problems, int seeds)
    {
        using Child? nlopt = Start("NLopt", "nlopt", "-lnlopt");
        using Child? pagmo = Start("pagmo", "pagmo", "-I/usr/include/eigen3", "-lpagmo", "-lboost_serialization");
        Console.WriteLine($"\nTime to the answer. Medians of {seeds} seeds, where a miss is infinite. Above a ratio of 1 we lead.");
        Console.WriteLine($"A peer may use {PeerBudgets} budgets. A method is dropped once it has missed most seeds.");
        List<string> summary = [];
        foreach (Problem problem in problems)
        {
            Contender ours =
                problem.Entrant(Setting.VectorMath, problem.Target) ?? problem.Entrant(Setting.Default, problem.Target)!;
            Contender[] contenders =
                [ours with { Name = $"Auto, {ours.Name}" }, .. Peers(nlopt, problem), .. Peers(pagmo, problem)];
            Race.Run(rounds: 0, [ours]);
            List<Lap>[] laps = Run(problem, contenders, seeds);

            double[] times = [.. laps.Select(own => Lap.Median(own).Milliseconds)];
            Console.WriteLine($"\n{problem.Name,-28}{"ms",10}{"ratio",9}{"evaluations",13}{"solved",10}{"above the answer",18}");
            int[] peers = [.. Enumerable.Range(1, contenders.Length - 1).OrderBy(index => times[index])];
            foreach (int index in peers.Prepend(0))
            {
                List<Lap> own = laps[index];
                Console.WriteLine(
                    $"{contenders[index].Name,-28}{times[index],10:F3}{times[index] / times[0],9:F2}"
                    + $"{own.Select(lap => lap.Evaluations).Order().ElementAt(own.Count / 2),13}"
                    + $"{$"{own.Count(lap => double.IsFinite(lap.Milliseconds))} of {own.Count}",10}"
                    + $"{Lap.Median(own).Value - problem.Answer,18:0.0e+00}");
            }

            summary.AddRange(peers.Take(1).Select(best =>
                $"{problem.Name,-14}{times[0],10:F3}{times[best],10:F3}{times[best] / times[0],9:F2}  {contenders[best].Name}"));
        }

        Console.WriteLine($"\n{"",-14}{"our ms",10}{"peer ms",10}{"ratio",9}  the fastest peer\n{string.Join('\n', summary)}");
    }

    private static Child? Start(string name, string source, params string[] options) =>
        NativePeer.Compile(name, Path.Combine("realistic", source), options) is { } peer ? new Child(peer.Program) : null;

    private static List<Lap>[] Run(Problem problem, Contender[] contenders, int seeds)
    {
        List<Lap>[] laps = [.. contenders.Select(_ => new List<Lap>())];
        for (int seed = 1; seed <= seeds; seed++)
        {
            foreach ((Contender contender, List<Lap> own) in contenders.Zip(laps))
            {
                if (own.Count(lap => double.IsInfinity(lap.Milliseconds)) <= seeds / 2)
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
        return !(lap.Value <= problem.Target) ? lap with { Milliseconds = double.PositiveInfinity }
            : lap.Milliseconds < ShortMilliseconds ? lap with { Milliseconds = Lap.Fastest([lap, contender.Run(seed)]) }
            : lap;
    }

    /// <summary>Tells the library's program the problem, to which it answers with its methods.</summary>
    private static IEnumerable<Contender> Peers(Child? library, Problem problem)
    {
        if (library is null)
        {
            return [];
        }

        var declared = new Declared(problem);
        double[] guess = problem.Guess ?? [];
        string[] methods = library.Ask(
        [
            "problem", problem.Name, PeerBudgets * problem.Budget, problem.Target, problem.Tolerance, declared.Bounds.Count,
            .. declared.Bounds.SelectMany(bounds => new object[] { bounds.Lower, bounds.Upper, bounds.Log ? 1 : 0 }),
            guess.Length, .. guess.Cast<object>(),
        ]);
        CheckAgreement(library, problem, declared);
        return methods.Select(method => new Contender(method, seed => library.AskLap("solve", method, seed)));
    }

    private static void CheckAgreement(Child library, Problem problem, Declared declared)
    {
        var random = new Random(1);
        for (int point = 0; point < 20; point++)
        {
            double[] x = [.. declared.Bounds.Select(bounds => bounds.Log
                ? bounds.Lower * Math.Pow(bounds.Upper / bounds.Lower, random.NextDouble())
                : double.Lerp(bounds.Lower, bounds.Upper, random.NextDouble()))];
            double[] ours = declared.Evaluate(x), theirs = library.AskNumbers(["evaluate", .. x.Cast<object>()]);
            if (ours.Length != theirs.Length || ours.Zip(theirs, (a, b) => Math.Abs(a - b) <= 1e-9 * Math.Abs(a)).Contains(false))
            {
                throw new InvalidOperationException(
                    $"At ({string.Join(", ", x)}), {problem.Name} gives {string.Join(", ", ours)} in C# "
                    + $"and {string.Join(", ", theirs)} in C++.");
            }
        }
    }
}
