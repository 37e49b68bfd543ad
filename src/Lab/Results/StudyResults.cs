namespace Gsa.Gen.Lab.Results;

/// <summary>All that a report is made from. The first algorithm is the one that the others are tested against.</summary>
internal sealed record StudyResults(string Title, IReadOnlyList<RunResult> Runs)
{
    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<PublishedFigure> Published { get; init; } = [];
}
