using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Lab.Storage;

/// <summary>A run and where it was read. The checksum means nothing unless the lab wrote the row.</summary>
internal sealed record StoredRun(RunResult Run, int Line, string Checksum);

/// <summary>The rows of runs.csv, or of another tool's results.</summary>
internal static class RunsFile
{
    public const string Name = "runs.csv";

    public static readonly TableLayout Layout = new(
        [
            Column.Algorithm, Column.Problem, Column.Dimension, Column.Run, Column.Seed, Column.Value, Column.Error,
            Column.Maximize, Column.Violation, Column.Evaluations, Column.Succeeded, Column.EvaluationsToTarget,
            Column.Seconds, Column.Checksum,
        ],
        [[Column.Algorithm], [Column.Problem], [Column.Value, Column.Error]]);

    public static string Line(RunResult run, string checksum) => CsvCells.Line(
    [
        CsvCells.Name(run.Algorithm), CsvCells.Name(run.Problem), CsvCells.Whole(run.Dimension), CsvCells.Whole(run.Run),
        CsvCells.Whole(run.Seed), CsvCells.Real(run.Value), CsvCells.Real(run.Error), CsvCells.Flag(run.Maximize),
        CsvCells.Real(run.Violation), CsvCells.Whole(run.Evaluations), CsvCells.Flag(run.Succeeded),
        CsvCells.Whole(run.EvaluationsToTarget), CsvCells.Real(run.Seconds), checksum,
    ]);

    public static List<StoredRun> Read(CsvTable table)
    {
        CsvRow[] rows = [.. table.Rows(Column.Value, Column.Error, Column.Violation, Column.Seconds)];
        int shift = rows.Any(row => row.Whole(Column.Run) == 0) ? 1 : 0;
        if (shift == 1)
        {
            table.Notes.Add($"{Path.GetFileName(table.Path)} numbers its runs from 0. Here they are numbered from 1.");
        }

        List<StoredRun> runs = [];
        Dictionary<RunKey, int> lines = [], latestInSeries = [];
        Dictionary<(string, int?), bool> directions = [];
        foreach (CsvRow row in rows)
        {
            RunResult run = ReadUnnumbered(row);
            RunKey series = RunKey.Of(run);
            int? stated = (int?)row.Whole(Column.Run, most: 1_000_000_000);
            latestInSeries[series] = stated + shift ?? latestInSeries.GetValueOrDefault(series) + 1;
            run = run with { Run = latestInSeries[series] };
            if (!lines.TryAdd(RunKey.Of(run), row.Line))
            {
                throw row.Fault(
                    Column.Run,
                    $"{series with { Run = run.Run - shift }} is repeated from line {lines[RunKey.Of(run)]}. " +
                    "Delete one, or tell them apart by name, dimension or number.");
            }

            if (!directions.TryAdd((run.Problem, run.Dimension), run.Maximize)
                && directions[(run.Problem, run.Dimension)] != run.Maximize)
            {
                throw row.Fault(Column.Maximize, $"{run.Problem} is maximised in some rows and minimised in others.");
            }

            runs.Add(new StoredRun(run, row.Line, row.Text(Column.Checksum)));
        }

        return runs;
    }

    private static RunResult ReadUnnumbered(CsvRow row)
    {
        if (row.Text(Column.Value) == "" && row.Text(Column.Error) == "" && !row.IsFromLab)
        {
            throw row.Fault(row.Either(Column.Value, Column.Error), "the cell is empty. Write NaN if the run found nothing.");
        }

        double? error = row.Real(Column.Error);
        double value = row.Real(Column.Value) ?? error ?? double.NaN;
        return new RunResult(row.Name(Column.Algorithm), row.Name(Column.Problem), 0, value)
        {
            Dimension = (int?)row.Whole(Column.Dimension, 1, int.MaxValue),
            Seed = row.Whole(Column.Seed, long.MinValue),
            Error = row.Either(Column.Value, Column.Error) == Column.Error ? value : error,
            Maximize = row.Flag(Column.Maximize) ?? false,
            Violation = row.Real(Column.Violation) ?? 0,
            Evaluations = row.Whole(Column.Evaluations),
            Succeeded = row.Flag(Column.Succeeded),
            EvaluationsToTarget = row.Whole(Column.EvaluationsToTarget),
            Seconds = row.Real(Column.Seconds),
        };
    }
}
