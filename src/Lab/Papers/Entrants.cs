using Gsa.Gen.Lab.Studies;

namespace Gsa.Gen.Lab.Papers;

/// <summary>The contestants that several papers share, and ways to list a paper's own.</summary>
internal static class Entrants
{
    /// <summary>Ends the name of an algorithm whose own paper was not available.</summary>
    public const string Reconstructed = " (reconstructed)";

    public static Contestant Gsa { get; } = new("GSA", "ClassicGsa");

    public static Contestant Scaa { get; } = new("SCAA", "Scaa");

    /// <summary>The other ways of setting α, as in Table 1 of Sun et al. 2018.</summary>
    public static IReadOnlyList<Contestant> AlphaSchedules { get; } =
    [
        new("MGSA-alpha" + Reconstructed, "MgsaAlpha"),
        new("FuzzyGSA" + Reconstructed, "FuzzyGsa"),
        new("FS-alpha increase" + Reconstructed, "FsAlphaIncrease"),
        new("FS-alpha decrement" + Reconstructed, "FsAlphaDecrement"),
    ];

    /// <summary>Each paper gives all its algorithms the same number of agents.</summary>
    public static Contestant[] WithAgents(int agents, IEnumerable<Contestant> contestants) =>
        [.. contestants.Select(contestant => contestant with { Agents = agents })];

    /// <summary>A contestant for each value. The paper's choice comes first, so that the rest are tested against it.</summary>
    public static IEnumerable<Contestant> Sweep(int chosen, IEnumerable<int> values, Func<int, Contestant> create) =>
        values.OrderBy(value => value != chosen).Select(create);
}
