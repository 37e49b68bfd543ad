namespace Gsa.Gen.Lab.Storage;

/// <summary>Reads and replaces whole files.</summary>
internal static class Disk
{
    /// <summary>Turns a failure of the file system into a message for the user.</summary>
    public static T Explaining<T>(string failure, Func<T> action)
    {
        try
        {
            return action();
        }
        catch (Exception cause) when (cause is IOException or UnauthorizedAccessException)
        {
            throw new LabException($"{failure}: {cause.Message}", cause);
        }
    }

    public static void Explaining(string failure, Action action) => Explaining(failure, () =>
    {
        action();
        return true;
    });

    /// <summary>Reads a file that a running study or a spreadsheet may have open.</summary>
    public static byte[] Read(string path) => Explaining($"Cannot read {path}", () =>
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var bytes = new MemoryStream();
        file.CopyTo(bytes);
        return bytes.ToArray();
    });

    /// <summary>Leaves either the old file or the whole new one, whenever the process dies.</summary>
    public static void Replace(string path, IEnumerable<string> text) => Explaining($"Cannot write {path}", () =>
    {
        string draft = path + ".gsa-draft";
        try
        {
            using (var file = File.Create(draft))
            using (var writer = new StreamWriter(file))
            {
                foreach (string part in text)
                {
                    writer.Write(part);
                }

                writer.Flush();
                file.Flush(flushToDisk: true);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    });
}
