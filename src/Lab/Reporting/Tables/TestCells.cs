using Gsa.Gen.Lab.Statistics;

namespace Gsa.Gen.Lab.Reporting.Tables;

/// <summary>The outcomes of tests as cells, from the first algorithm's side.</summary>
internal static class TestCells
{
    public static string Key(Analysis analysis) =>
        $"+ means that {analysis.Algorithms[0]} is better at p < 0.05, - that it is worse, = that no difference was found.";

    public static Cell P(double p) => new(Numbers.Significant(p), IsBold: p < TestResult.Level);

    /// <summary>The text, followed by the test's sign.</summary>
    public static Cell Signed(string text, TestResult test) => test.Direction switch
    {
        < 0 => new Cell($"{text} +", Tone.Good),
        > 0 => new Cell($"{text} -", Tone.Bad),
        _ => double.IsNaN(test.P) ? text : $"{text} =",
    };

    public static Cell Tally((int Better, int Same, int Worse) tally) =>
        tally == default ? Numbers.Missing : $"{tally.Better} / {tally.Same} / {tally.Worse}";
}
