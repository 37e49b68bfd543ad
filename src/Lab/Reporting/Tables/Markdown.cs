using System.Text.RegularExpressions;

namespace Gsa.Gen.Lab.Reporting.Tables;

/// <summary>Tables as GitHub's Markdown.</summary>
internal static partial class Markdown
{
    public static string Document(string title, IEnumerable<string> notes, IEnumerable<Table> tables) =>
        $"# {Text(title)}\n\n{string.Concat(notes.Select(note => $"{Paragraph(note)}\n\n"))}"
        + string.Join('\n', tables.Select(Of));

    public static string Text(string text) => Markup().Replace(PlainText.Of(text).Trim(), @"\$0");

    private static string Paragraph(string text) => ListMarker().Replace(Text(text), @"\$0");

    private static string Of(Table table) =>
        $"## {Text(table.Title)}\n\n{Paragraph(table.About)}\n\n"
        + Row(table.Header.Select(Text))
        + Row(table.Header.Select((_, column) => table.IsText(column) ? "---" : "---:"))
        + string.Concat(table.Rows.Select(row => Row(row.Select(Of))));

    private static string Of(Cell cell) => cell.IsBold && Text(cell.Text) is not "" ? $"**{Text(cell.Text)}**" : Text(cell.Text);

    private static string Row(IEnumerable<string> cells) => $"| {string.Join(" | ", cells)} |\n";

    // The last two alternatives keep bare addresses from becoming links.
    [GeneratedRegex(@"[\\`*_\[\]<>|&~#$@]|:(?=//)|(?<=www)\.")]
    private static partial Regex Markup();

    [GeneratedRegex(@"^[-+]|(?<=^\d+)[.)]")]
    private static partial Regex ListMarker();
}
