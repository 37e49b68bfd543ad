using System.Text;

namespace Gsa.Gen.Lab.Storage;

/// <summary>The columns of one kind of file.</summary>
/// <param name="Columns">In the order that the lab writes them.</param>
/// <param name="Required">A file needs one column of each group.</param>
internal sealed record TableLayout(Column[] Columns, Column[][] Required)
{
    public string HeaderLine => CsvCells.Line(Columns.Select(column => column.Name));

    /// <summary>Drops the last row of a file that the lab wrote, if a kill cut it short.</summary>
    public ReadOnlySpan<byte> WithoutTornRow(ReadOnlySpan<byte> bytes)
    {
        if (!bytes.StartsWith(Encoding.UTF8.GetBytes(HeaderLine)))
        {
            return bytes;
        }

        int lastRowStart = 0;
        bool quoted = false;
        for (int i = 0; i < bytes.Length; i++)
        {
            quoted ^= bytes[i] == '"';
            lastRowStart = bytes[i] == '\n' && !quoted ? i + 1 : lastRowStart;
        }

        // Only a row's end holds a checksum. With one, this is no tear: an editor took the last newline or left a stray quote.
        return RunChecksum.OccursIn(Encoding.UTF8.GetString(bytes[lastRowStart..])) ? bytes : bytes[..lastRowStart];
    }
}
