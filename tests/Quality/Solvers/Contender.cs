using System.Collections.Concurrent;

namespace Gsa.Gen.Quality;

/// <summary>A solver under test: ours, or a peer.</summary>
/// <param name="name">What the command line and the files of results call it.</param>
/// <param name="title">What tables and plots call it.</param>
internal abstract class Contender(string name, string title)
{
    public static Contender[] All { get; } = [.. Declarations.All, new Slsqp(), new Bobyqa()];

    public static Contender Auto => All[0];

    public string Name => name;

    public string Title => title;

    public static Contender Named(string name) => All.Single(contender => contender.Name == name);

    /// <summary>Evaluates points through the trial until it is over. Several trials may be under way at once.</summary>
    public abstract void Solve(Trial trial);

    /// <summary>Spreads trials over the cores, with the longest first so that all end together.</summary>
    /// <exception cref="StudyException">One of the problems is not for this solver.</exception>
    public void SolveAll(IReadOnlyCollection<Trial> trials)
    {
        foreach (Trial trial in trials)
        {
            RequireAbleToSolve(trial.Problem);
        }

        Parallel.ForEach(
            Partitioner.Create(trials.OrderByDescending(trial => trial.Budget), EnumerablePartitionerOptions.NoBuffering),
            new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            Solve);
    }

    public abstract void RequireAbleToSolve(TestProblem problem);
}
