using System.Globalization;
using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Studies;
using nietras.SeparatedValues;

namespace Gsa.Gen.Lab.Papers;

/// <summary>
/// A paper's table, embedded from the folder Tables with every digit as printed. It has a column for each algorithm, and
/// for each benchmark a row of its statistic and perhaps one of deviations. An illegible number is an empty cell.
/// </summary>
/// <param name="Name">The file's name without its extension: the author, the year and the table's number.</param>
/// <param name="IsError">Whether it holds errors, and not values.</param>
internal sealed record PublishedTable(string Name, bool IsError)
{
    private const string DeviationRow = "Deviation";
    private const int LeadingColumns = 3;

    /// <summary>Says why no run can give a figure, or null.</summary>
    public Func<PublishedFigure, string?> Impossibility { get; init; } = _ => null;

    /// <summary>Half a unit of the last digit. A zero with an exponent is exact: anything else would have shown digits.</summary>
    public static double RoundingOf(string printed)
    {
        string[] parts = printed.Split('e');
        int decimals = parts[0].Split('.') is [_, string fraction] ? fraction.Length : 0;
        int exponent = parts.Length > 1 ? (int)Parse(parts[1]) : 0;
        return parts.Length > 1 && Parse(printed) == 0 ? 0 : 0.5 * Math.Pow(10, exponent - decimals);
    }

    /// <summary>The table's figures for these contestants on these benchmarks.</summary>
    public IEnumerable<PublishedFigure> FiguresFor(
        IEnumerable<Contestant> contestants, IEnumerable<Benchmark> benchmarks, int runs)
    {
        ILookup<(string Problem, int Dimension, string Algorithm), Cell> cells = Read().ToLookup(cell => cell.Place);
        return
            from benchmark in benchmarks
            from contestant in contestants
            let printed = cells[(benchmark.Name, benchmark.Dimension, contestant.Name.Replace(Entrants.Reconstructed, ""))]
            let deviation = printed.SingleOrDefault(cell => cell.Statistic == DeviationRow)
            from cell in printed.Where(cell => cell.Statistic != DeviationRow)
            let statistic = Enum.Parse<Statistic>(cell.Statistic)
            select new PublishedFigure(contestant.Name, benchmark.Name, benchmark.Dimension, statistic, Parse(cell.Text), IsError)
            {
                Rounding = RoundingOf(cell.Text),
                Deviation = deviation is null ? null : Parse(deviation.Text),
                Runs = runs,
            }
            into figure
            select figure with { Impossibility = Impossibility(figure) };
    }

    private static double Parse(string printed) => double.Parse(printed, CultureInfo.InvariantCulture);

    private List<Cell> Read()
    {
        using Stream stream = typeof(PublishedTable).Assembly.GetManifestResourceStream($"Papers.{Name}")
            ?? throw new InvalidOperationException($"The table {Name} is not embedded.");
        using SepReader reader = Sep.New(',').Reader().From(stream);
        List<Cell> cells = [];
        foreach (SepReader.Row row in reader)
        {
            foreach (string algorithm in reader.Header.ColNames.Skip(LeadingColumns))
            {
                if (row[algorithm].ToString() is { Length: > 0 } text)
                {
                    var place = (row["problem"].ToString(), row["dimension"].Parse<int>(), algorithm);
                    cells.Add(new Cell(place, row["statistic"].ToString(), text));
                }
            }
        }

        return cells;
    }

    private sealed record Cell((string Problem, int Dimension, string Algorithm) Place, string Statistic, string Text);
}
