namespace Gsa.Gen.Lab.Storage;

/// <summary>Reads a row's cells as names, numbers and flags. What is absent is null.</summary>
internal sealed class CsvRow(CsvTable table, int line, Cell[] cells)
{
    public int Line => line;

    public bool IsFromLab => RunChecksum.OccursIn(Text(Column.Checksum));

    public string Text(Column column) => table.PositionOf(column) is >= 0 and var i && i < cells.Length ? cells[i].Text : "";

    /// <summary>The first column if the file has it, else the second.</summary>
    public Column Either(Column first, Column second) => table.Has(first) ? first : second;

    public string Name(Column column)
    {
        if (IsFromLab)
        {
            return CsvCells.RestoreName(Text(column));
        }

        string name = CsvCells.RestoreName(Text(column).Trim());
        return name != "" ? name : throw Fault(column, "the name is missing.");
    }

    public double? Real(Column column) => Parse(column, table.Numbers.ParseReal);

    public long? Whole(Column column, long least = 0, long most = long.MaxValue)
    {
        long? number = Parse(column, table.Numbers.ParseWhole);
        return number < least || number > most
            ? throw Fault(column, FormattableString.Invariant($"'{Text(column)}' is not between {least} and {most}."))
            : number;
    }

    public bool? Flag(Column column) => Parse<bool>(column, text => text.ToLowerInvariant() switch
    {
        "true" or "t" or "yes" or "y" or "1" or "1.0" or "wahr" or "vrai" or "verdadero" or "vero" => true,
        "false" or "f" or "no" or "n" or "0" or "0.0" or "falsch" or "faux" or "falso" => false,
        "nan" => null,
        _ => throw new FormatException("is neither TRUE nor FALSE."),
    });

    public LabException Fault(string cause) => new($"{table.Path}, line {line}: {cause}");

    public LabException Fault(Column column, string cause) =>
        new($"{table.Path}, line {line}, column '{table.HeadingOf(column)}': {cause}");

    private T? Parse<T>(Column column, Func<string, T?> parse)
        where T : struct
    {
        string text = Text(column).Trim();
        try
        {
            return text.ToUpperInvariant() is "" or "NA" or "N/A" or "#N/A" or "<NA>" or "NULL" or "NONE" ? null : parse(text);
        }
        catch (FormatException fault)
        {
            throw Fault(column, $"'{(text.Length > 40 ? text[..40] + "..." : text)}' {fault.Message}");
        }
    }
}
