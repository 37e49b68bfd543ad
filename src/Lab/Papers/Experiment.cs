using Gsa.Gen.Lab.Studies;
using Gsa.Gen.Lab.Suites;

namespace Gsa.Gen.Lab.Papers;

/// <summary>Gives an experiment's benchmarks for the data at hand, and adds to the notes what that changes.</summary>
internal delegate IEnumerable<Benchmark> BenchmarkSource(string? dataFolder, ICollection<string> notes);

/// <summary>One of a paper's experiments.</summary>
/// <param name="Key">Chooses it on the command line.</param>
/// <param name="Description">One line, which names the paper's table or figure.</param>
/// <param name="Runs">The paper's number of runs.</param>
/// <param name="Contestants">The paper's own algorithm first.</param>
/// <param name="Benchmarks">With the paper's boxes, budgets and thresholds.</param>
internal sealed record Experiment(
    string Key, string Description, int Runs, IReadOnlyList<Contestant> Contestants, BenchmarkSource Benchmarks)
{
    public IReadOnlyList<PublishedTable> Tables { get; init; } = [];

    /// <summary>What holds whatever the data and the number of runs.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>The study that repeats the experiment, with the paper's number of runs unless another is given.</summary>
    /// <exception cref="LabException">The number of runs or the data is at fault.</exception>
    public Study Plan(string? dataFolder, int? runs)
    {
        if (runs < 1)
        {
            throw new LabException($"A study needs 1 run or more, not {runs}.");
        }

        DataFolder.RequireIfGiven(dataFolder);
        List<string> notes = [.. Notes];
        if (runs is int chosen && chosen != Runs)
        {
            notes.Add($"Runs: {chosen}, {(chosen < Runs ? "fewer" : "more")} than the paper's {Runs}.");
        }

        Benchmark[] benchmarks = [.. Benchmarks(dataFolder, notes)];
        if (Contestants.Any(contestant => contestant.Name.EndsWith(Entrants.Reconstructed, StringComparison.Ordinal)))
        {
            notes.Add(
                "A \"reconstructed\" algorithm was built from second-hand descriptions, with the gaps guessed. It may differ "
                + "from the one that the paper ran, so a miss on its rows is no evidence against the paper.");
        }

        return new Study(Description, Contestants, benchmarks, runs ?? Runs)
        {
            Notes = notes,
            Published = [.. Tables.SelectMany(table => table.FiguresFor(Contestants, benchmarks, Runs))],
        };
    }
}
