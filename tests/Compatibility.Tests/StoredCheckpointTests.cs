namespace Gsa.Gen.Tests;

/// <summary>A checkpoint that a release wrote, at any stage of its run, opens whole and goes on.</summary>
public class StoredCheckpointTests
{
    private static readonly string[] Settings = ["solver", "options/", "bounds/", "run/constraints", "run/told-constraints"];
    private static readonly string[] Swarm = ["swarm/positions", "swarm/evaluations", "swarm/restarts", "swarm/is-constrained"];

    public static TheoryData<string, Build, string> All => Release.Cases(release => release.Saves.Keys);

    public static TheoryData<string, Build, string> Asked =>
        Release.Cases(release => release.Saves.Where(save => save.Value.Asked.Length > 0).Select(save => save.Key));

    [Theory, MemberData(nameof(All))]
    public void It_opens_with_its_best_counts_options_bounds_and_swarm(string version, Build build, string name)
    {
        Release release = Release.All[version];
        ISolver solver = release.Library(build).Open(name, release.Checkpoint(name));
        Assert.Equal(release.Saves[name].Best, release.Library(build).Describe(solver));

        // Nothing else shows the options and the swarm, so they are read from a new checkpoint.
        var again = new MemoryStream();
        solver.Save(again);
        OrderedDictionary<string, byte[]> stored = CheckpointFile.Parse(release.Checkpoint(name));
        OrderedDictionary<string, byte[]> opened = CheckpointFile.Parse(again.ToArray());
        Assert.All(
            stored.Where(section => Settings.Any(start => section.Key.StartsWith(start, StringComparison.Ordinal))),
            section => Assert.Equal(section.Value, opened[section.Key]));
        Assert.Equal(TimeIsTheBudget(stored), TimeIsTheBudget(opened));
        if (stored["swarm/positions"].Length > 0)
        {
            Assert.All(Swarm, section => Assert.Equal(stored[section], opened[section]));
            Assert.Equal(ScoresWithoutSlack(stored), ScoresWithoutSlack(opened));
        }
    }

    [Theory, MemberData(nameof(All))]
    public void It_runs_to_the_end_that_its_release_found(string version, Build build, string name) =>
        AssertResumes(Release.All[version], build, name, asked: []);

    [Theory, MemberData(nameof(Asked))]
    public void Points_that_were_asked_before_it_can_be_told_after_it(string version, Build build, string name) =>
        AssertResumes(Release.All[version], build, name, Release.All[version].Saves[name].Asked);

    private static void AssertResumes(Release release, Build build, string name, double[] asked) =>
        release.Library(build).Resume(name, release.Checkpoint(name), asked).AssertMatches(release.Outcomes[name]);

    private static bool TimeIsTheBudget(OrderedDictionary<string, byte[]> sections) =>
        BitConverter.ToInt64(sections["run/ticks-left"]) > 0;

    /// <summary>The second of a score's three numbers depends on the slack, which is the search's to choose.</summary>
    private static IEnumerable<long> ScoresWithoutSlack(OrderedDictionary<string, byte[]> sections) =>
        sections["swarm/scores"].Chunk(8).Where((_, index) => index % 3 != 1).Select(number => BitConverter.ToInt64(number));
}
