namespace Gsa.Gen.Lab.Reporting.Tables;

/// <summary>Our results beside a paper's.</summary>
internal static class PublishedTables
{
    public static IEnumerable<Table> Of(IReadOnlyList<Verdict> verdicts) => verdicts.Count == 0 ? [] :
    [
        new("Agreement with the paper", Verdicts.Rule, ["Algorithm", .. Enum.GetNames<Agreement>()],
            [.. verdicts.GroupBy(verdict => verdict.Published.Algorithm).Select(Counts)]),
        new Table("Published figures", "Better and worse are said of our result.",
            ["Problem", "Algorithm", "Statistic", "Published", "Deviation", "Ours", "Verdict", "Remark"],
            [.. verdicts.Select(Row)]).WithoutEmptyColumns(),
    ];

    private static Cell[] Counts(IGrouping<string, Verdict> own) =>
    [
        Cell.Words(own.Key),
        .. Enum.GetValues<Agreement>().Select(agreement => Numbers.Whole(own.Count(verdict => verdict.Agreement == agreement))),
    ];

    private static Cell[] Row(Verdict verdict)
    {
        var figure = verdict.Published;

        // No fewer digits than the paper prints.
        double printed = figure.Rounding > 0 ? Math.Log10(Math.Abs(figure.Figure) / figure.Rounding / 2) + 1 : 0;
        int digits = Math.Clamp((int)printed, 4, 15);
        return
        [
            Cell.Words(Analysis.Label(figure.Problem, figure.Dimension)),
            Cell.Words(figure.Algorithm),
            Cell.Words($"{figure.Statistic} {(figure.IsError ? "error" : "value")}"),
            Numbers.Significant(figure.Figure, digits),
            Numbers.Significant(figure.Deviation ?? double.NaN),
            Numbers.Significant(verdict.Ours, digits),
            Cell.Words(verdict.Agreement.ToString(), verdict.Agreement switch
            {
                Agreement.Matches => Tone.Good,
                Agreement.Better => Tone.Notable,
                Agreement.Worse => Tone.Bad,
                _ => Tone.Plain,
            }),
            Cell.Words(figure.Impossibility ?? Numbers.Missing),
        ];
    }
}
