using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Lab.Storage;

/// <summary>Reads a folder's runs to go on with them, which takes more trust than a report does.</summary>
internal static class ResumedRuns
{
    public static List<RunResult> Read(string runsPath, string historyPath, string studyId)
    {
        List<StoredRun> stored = File.Exists(runsPath) ? ReadOwn(runsPath, RunsFile.Layout, RunsFile.Read) : [];
        foreach (StoredRun run in stored)
        {
            if (!RunChecksum.IsOfStudy(run.Checksum, studyId))
            {
                throw NotOfStudy($"{runsPath}, line {run.Line}");
            }

            if (run.Checksum != RunChecksum.Of(studyId, run.Run))
            {
                throw new LabException(
                    $"{runsPath}, line {run.Line}: {RunKey.Of(run.Run)} has changed since it was written; spreadsheets round " +
                    "numbers when they save. Restore the file, delete the changed rows to run them again, or choose another " +
                    "folder with --out. 'gsa report' still reads the file.");
            }
        }

        var moments = File.Exists(historyPath) ? ReadOwn(historyPath, HistoryFile.Layout, HistoryFile.Read) : null;
        return moments is not null && moments.Any(run => !RunChecksum.IsOfStudy(run.Key, studyId))
            ? throw NotOfStudy(historyPath)
            : [.. stored.Select(run => HistoryFile.Attach(run, moments))];
    }

    private static T ReadOwn<T>(string path, TableLayout layout, Func<CsvTable, T> read)
    {
        CsvTable table;
        T content;
        try
        {
            table = new CsvTable(path, layout);
            content = read(table);
        }
        catch (LabException cause)
        {
            throw new LabException($"{cause.Message} To start afresh, choose another folder with --out.", cause);
        }

        if (layout.Columns.FirstOrDefault(column => !table.Has(column)) is { } missing)
        {
            throw NotOfStudy($"{path}, which has no column '{missing.Name}'");
        }

        return !table.HasAdditions ? content : throw new LabException(
            $"{path} has added columns, titles or comments, which resuming would erase. Keep them in a copy and remove them " +
            "here, or choose another folder with --out.");
    }

    private static LabException NotOfStudy(string place) =>
        new($"{place}: this is not from the study in that folder. Move it away, or choose another folder with --out.");
}
