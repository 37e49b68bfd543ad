using System.Net;

namespace Gsa.Gen.Lab.Reporting.Tables;

/// <summary>Text and tables as HTML.</summary>
internal static class Html
{
    public static string Text(string text) => WebUtility.HtmlEncode(PlainText.Of(text));

    public static string Of(Table table)
    {
        bool[] isText = [.. table.Header.Select((_, column) => table.IsText(column))];
        return $"""
            <p class="about">{Text(table.About)}</p>
            <div class="scroll"><table>
            <thead>{Row("th", table.Header.Select(name => new Cell(name)))}</thead>
            <tbody>{string.Concat(table.Rows.Select(row => Row("td", row)))}</tbody>
            </table></div>

            """;

        string Row(string tag, IEnumerable<Cell> cells) => "<tr>"
            + string.Concat(cells.Zip(isText, (cell, left) => $"<{tag}{Class(cell, left)}>{Text(cell.Text)}</{tag}>"))
            + "</tr>\n";
    }

    private static string Class(Cell cell, bool isText)
    {
        string names = (isText ? "text " : "") + (cell.IsBold ? "best " : "")
            + (cell.Tone == Tone.Plain ? "" : cell.Tone.ToString().ToLowerInvariant());
        return names.Length == 0 ? "" : $" class=\"{names.TrimEnd()}\"";
    }
}
