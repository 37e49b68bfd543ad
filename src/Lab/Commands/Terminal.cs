using System.Diagnostics;
using Spectre.Console;

namespace Gsa.Gen.Lab.Commands;

/// <summary>Where the tool writes. Nothing is read as markup, so users' names stay text.</summary>
/// <param name="output">For results.</param>
/// <param name="status">For progress and errors.</param>
internal sealed class Terminal(IAnsiConsole output, IAnsiConsole status)
{
    private static readonly TimeSpan BetweenLines = TimeSpan.FromSeconds(15);

    public static Terminal Standard { get; } =
        new(Over(Console.Out, Console.IsOutputRedirected), Over(Console.Error, Console.IsErrorRedirected));

    public TextWriter Output => output.Profile.Out.Writer;

    public TextWriter Status => status.Profile.Out.Writer;

    public static IAnsiConsole Over(TextWriter writer, bool isRedirected)
    {
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isRedirected ? AnsiSupport.No : AnsiSupport.Detect,
            Interactive = isRedirected ? InteractionSupport.No : InteractionSupport.Detect,
        });

        // A file has no edge to wrap at.
        console.Profile.Width = isRedirected || console.Profile.Width < 20 ? 1000 : console.Profile.Width;
        return console;
    }

    /// <summary>Becomes a list where its columns would be so narrow as to break names and numbers.</summary>
    public void Table(string[] headers, IEnumerable<string[]> rows)
    {
        string[][] cells = [.. rows.Select(row => row.Select(Printable).ToArray())];
        if (WidthForWholeWords([headers, .. cells]) > output.Profile.Width)
        {
            List(headers, cells);
            return;
        }

        Table table = new Table().Border(TableBorder.Simple);
        table.AddColumns([.. headers.Select(header => new TableColumn(new Text(header)))]);
        foreach (string[] row in cells)
        {
            table.AddRow(row.Select(cell => new Text(cell)));
        }

        output.Write(table);
    }

    /// <summary>Shows a bar, or a line now and then in a log, while the work reports how many runs are done.</summary>
    public T Track<T>(int total, Func<Action<int>, T> work)
    {
        if (status.Profile.Capabilities is { Interactive: true, Ansi: true })
        {
            Progress display = status.Progress().AutoClear(true).Columns(new ProgressBarColumn(), new TaskDescriptionColumn());
            return display.Start(context =>
            {
                ProgressTask bar = context.AddTask("Starting", maxValue: total);
                return work(Describing(total, TimeSpan.Zero, (done, text) => (bar.Value, bar.Description) = (done, text)));
            });
        }

        return work(Describing(total, BetweenLines, (_, text) => Status.WriteLine(text)));
    }

    /// <summary>A table that is too wide has its widest columns cut to one width, which must hold the longest word.</summary>
    private static int WidthForWholeWords(string[][] rows)
    {
        const int Gap = 3;
        int longestWord = rows.SelectMany(row => row).SelectMany(cell => cell.Split(' ')).Max(word => word.Length);
        IEnumerable<int> widths = Enumerable.Range(0, rows[0].Length).Select(column => rows.Max(row => row[column].Length));
        return 1 + widths.Sum(width => Math.Min(width, longestWord) + Gap);
    }

    private void List(string[] headers, string[][] rows)
    {
        foreach (string[] row in rows)
        {
            IEnumerable<string> facts = headers.Zip(row).Skip(1)
                .Where(fact => fact.Second.Length > 0)
                .Select(fact => $"{fact.First}: {fact.Second}");
            output.WriteLine(row[0]);
            output.Write(new Padder(new Text(string.Join("; ", facts)), new Padding(2, 0, 0, 0)));
        }

        output.WriteLine();
    }

    private static string Printable(string cell) => string.Concat(cell.Select(letter => char.IsControl(letter) ? ' ' : letter));

    private static Action<int> Describing(int total, TimeSpan interval, Action<int, string> show)
    {
        var gate = new Lock();
        var clock = Stopwatch.StartNew();
        (int? resumed, TimeSpan shown) = (null, TimeSpan.Zero);
        return done =>
        {
            lock (gate)
            {
                if (resumed is null)
                {
                    resumed = done;
                    clock.Restart();
                    show(done, done == 0 ? $"{total} runs to make" : $"{done} of {total} runs were already made");
                }
                else if (clock.Elapsed - shown >= interval)
                {
                    shown = clock.Elapsed;
                    TimeSpan left = shown * (total - done) / (done - resumed.Value);
                    show(done, $"{done} of {total} runs, {(long)left.TotalHours}:{left:mm\\:ss} left");
                }
            }
        };
    }
}
