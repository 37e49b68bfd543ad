namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Solves that use their whole budget, against release 0.1.0 and against our own scalar form.</summary>
internal static class WholeSolves
{
    public static void AgainstRelease(IReadOnlyList<Problem> problems, int rounds)
    {
        using Child release = FirstRelease.Start();
        Compare(
            "Whole solves against release 0.1.0, with VectorMath where it applies",
            problems,
            rounds,
            problem => problem.Entrant(Setting.VectorMath) ?? problem.Entrant(Setting.Default)!,
            problem => new Contender("0.1.0", seed => release.AskLap(problem.Name, seed)));
    }

    public static void AgainstScalar(IReadOnlyList<Problem> problems, int rounds)
    {
        Compare(
            "Whole solves, the default against Vectorize = false",
            problems,
            rounds,
            problem => problem.Entrant(Setting.Default)!,
            problem => problem.Entrant(Setting.Scalar)!);
    }

    private static void Compare(
        string title, IReadOnlyList<Problem> problems, int rounds, Func<Problem, Contender> ours, Func<Problem, Contender> other)
    {
        Console.WriteLine($"\n{title}. Medians of {rounds} seeds; the gain is the median of the seeds' ratios.");
        Console.WriteLine($"{"",-14}{"setting",-11}{"budget",8}{"ms",10}{"solved",8}{"other ms",10}{"solved",8}{"gain",8}");
        List<double> gains = [];
        foreach (Problem problem in problems)
        {
            Contender contender = ours(problem);
            Lap[][] laps = Race.Run(rounds, [contender, other(problem)]);
            if (laps.SelectMany(own => own).Any(lap => lap.Evaluations != problem.Budget))
            {
                throw new InvalidOperationException($"A solve of {problem.Name} did not use its whole budget.");
            }

            string Columns(Lap[] own) => $"{Lap.Median(own).Milliseconds,10:F3}{own.Count(problem.IsSolvedBy),8}";
            gains.Add(laps[0].Zip(laps[1], (a, b) => b.Milliseconds / a.Milliseconds).Order().ElementAt(rounds / 2));
            Console.WriteLine(
                $"{problem.Name,-14}{contender.Name,-11}{problem.Budget,8}{Columns(laps[0])}{Columns(laps[1])}{gains[^1],8:F2}");
        }

        Console.WriteLine($"Geometric mean {Math.Exp(gains.Average(Math.Log)):F2}, least {gains.Min():F2}");
    }
}
