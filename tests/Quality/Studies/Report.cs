namespace Gsa.Gen.Quality;

/// <summary>What a study finds, in Markdown. It is printed as it comes, and can then be kept in a file.</summary>
internal sealed class Report
{
    private readonly List<string> _lines = [];

    /// <summary>The median of the evaluations that the solved trials took.</summary>
    public static string MedianEvaluations(IEnumerable<Trial> trials)
    {
        long[] counts = [.. trials.Where(trial => trial.IsSolved).Select(trial => trial.Evaluations).Order()];
        return counts.Length == 0 ? "–" : $"{(counts[(counts.Length - 1) / 2] + counts[counts.Length / 2]) / 2.0:N0}";
    }

    public void Paragraph(string text) => Write([text]);

    public void Table(string[] header, IEnumerable<string[]> rows)
    {
        string[][] cells = [header, [.. header.Select(_ => "---")], .. rows];
        int[] widths = [.. header.Select((_, column) => cells.Max(row => row[column].Length))];
        Write(cells.Select(row => $"| {string.Join(" | ", row.Zip(widths, (cell, width) => cell.PadRight(width)))} |"));
    }

    public void Save(string path) => File.WriteAllLines(path, _lines);

    private void Write(IEnumerable<string> block)
    {
        foreach (string line in block.Append(""))
        {
            _lines.Add(line);
            Console.WriteLine(line);
        }
    }
}
