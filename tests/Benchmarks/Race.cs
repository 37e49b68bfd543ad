using System.Diagnostics;
using System.Runtime;

namespace Gsa.Gen.Benchmarks;

/// <summary>The time of one solve, and the value that it reached.</summary>
internal readonly record struct Lap(double Milliseconds, double Value, long Evaluations = 0)
{
    /// <summary>Times a generated solver with a declared objective. An infeasible result has an infinite value.</summary>
    public static Lap Of(ISolver solver, SolveOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        solver.Start(options);
        while (solver.Step())
        {
        }

        var best = solver.Best;
        double milliseconds = (Stopwatch.GetTimestamp() - start) * 1e3 / Stopwatch.Frequency;
        return new Lap(milliseconds, best.IsFeasible ? best.Value : double.PositiveInfinity, best.Evaluations);
    }

    /// <summary>The time least disturbed by whatever else shares the core.</summary>
    public static double Fastest(IEnumerable<Lap> laps) => laps.Min(lap => lap.Milliseconds);

    public static Lap Median(IReadOnlyCollection<Lap> laps) => new(
        laps.Select(lap => lap.Milliseconds).Order().ElementAt(laps.Count / 2),
        laps.Select(lap => lap.Value).Order().ElementAt(laps.Count / 2));
}

/// <summary>Something to time, given a seed.</summary>
internal sealed record Contender(string Name, Func<int, Lap> Run)
{
    public static Contender Timed(string name, Func<int, double> solve) => new(name, seed =>
    {
        long start = Stopwatch.GetTimestamp();
        double value = solve(seed);
        return new Lap(Stopwatch.GetElapsedTime(start).TotalMilliseconds, value);
    });

    /// <summary>A generated solver with a declared objective.</summary>
    public static Contender Of(string name, ISolver solver, long evaluations, int threads = 1) => new(name, seed =>
        Lap.Of(solver, new SolveOptions { Seed = seed, MaxEvaluations = evaluations, MaxDegreeOfParallelism = threads }));

    /// <summary>Makes each lap the median of several, for solves that are too short to time singly.</summary>
    public Contender Repeated(int times) =>
        this with { Run = seed => Lap.Median([.. Enumerable.Range(seed * times, times).Select(Run)]) };
}

/// <summary>Times contenders in turns, so that a machine whose speed drifts slows them all alike.</summary>
internal static class Race
{
    private static readonly TimeSpan Quiet = TimeSpan.FromSeconds(1.5);

    /// <summary>Repeats the work until the tiered JIT has finished with it, which on a busy machine takes many seconds.</summary>
    public static void WarmUp(Action work)
    {
        long compiled = -1;
        for (long since = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(since) < Quiet;)
        {
            work();
            if (JitInfo.GetCompiledMethodCount() != compiled)
            {
                (compiled, since) = (JitInfo.GetCompiledMethodCount(), Stopwatch.GetTimestamp());
            }
        }
    }

    /// <summary>Each contender's laps.</summary>
    public static Lap[][] Run(int rounds, IReadOnlyList<Contender> contenders)
    {
        Lap[] Round(int seed) => [.. contenders.Select(contender => contender.Run(seed))];

        WarmUp(() => Round(0));
        Lap[][] laps = [.. Enumerable.Range(1, rounds).Select(Round)];
        return [.. contenders.Select((_, index) => laps.Select(round => round[index]).ToArray())];
    }

    /// <summary>Prints a table, with each time as a multiple of the first contender's.</summary>
    public static void Print(string title, int rounds, params Contender?[] entrants)
    {
        Contender[] contenders = [.. entrants.OfType<Contender>()];
        Lap[][] laps = Run(rounds, contenders);
        Console.WriteLine($"\n{title}\n{"",-28}{"fastest ms",11}{"ratio",8}{"median ms",11}{"ratio",8}{"value",11}");
        foreach ((Contender contender, Lap[] own) in contenders.Zip(laps))
        {
            (double fastest, Lap median) = (Lap.Fastest(own), Lap.Median(own));
            Console.WriteLine(
                $"{contender.Name,-28}{fastest,11:F3}{fastest / Lap.Fastest(laps[0]),8:F2}{median.Milliseconds,11:F3}"
                + $"{median.Milliseconds / Lap.Median(laps[0]).Milliseconds,8:F2}{median.Value,11:0.0e+00}");
        }
    }
}
