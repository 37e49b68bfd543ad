namespace Gsa.Gen.Lab.Reporting.Tables;

/// <summary>A table in no particular format. All of its strings are plain text.</summary>
/// <param name="Title">Its heading.</param>
/// <param name="About">How to read it.</param>
/// <param name="Header">The columns' names.</param>
/// <param name="Rows">Each as long as the header.</param>
internal sealed record Table(string Title, string About, IReadOnlyList<string> Header, IReadOnlyList<Cell[]> Rows)
{
    /// <summary>Whether a column holds words, which go on the left.</summary>
    public bool IsText(int column) => Rows.Any(row => row[column].IsText);

    /// <summary>Other tools' files lack times or targets, and a column of dashes says nothing.</summary>
    public Table WithoutEmptyColumns()
    {
        int[] kept = [.. Enumerable.Range(0, Header.Count).Where(column => Rows.Any(row => row[column].Text != Numbers.Missing))];
        return this with
        {
            Header = [.. kept.Select(column => Header[column])],
            Rows = [.. Rows.Select(row => kept.Select(column => row[column]).ToArray())],
        };
    }
}

internal enum Tone
{
    Plain,
    Good,
    Bad,
    Notable,
}

internal readonly record struct Cell(string Text, Tone Tone = Tone.Plain, bool IsText = false, bool IsBold = false)
{
    public static implicit operator Cell(string number) => new(number);

    public static Cell Words(string text, Tone tone = Tone.Plain) => new(text, tone, IsText: true);
}
