namespace Gsa.Gen.Lab.Papers;

/// <summary>A paper whose experiments can be run again.</summary>
internal sealed class Paper(string key, string citation, IEnumerable<Experiment> experiments)
{
    public static IReadOnlyList<Paper> All { get; } =
        [ScaaPaper.Create(), EkrgsaPaper.Create(), HpsoGsaPaper.Create(), PtgsaPaper.Create(), LigsaPaper.Create()];

    public string Key { get; } = key;

    public string Citation { get; } = citation;

    /// <summary>The main comparison first.</summary>
    public IReadOnlyList<Experiment> Experiments { get; } =
        [.. experiments.Select(each => each with { Notes = [$"Protocol and published figures: {citation}.", .. each.Notes] })];
}
