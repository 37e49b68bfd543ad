namespace Gsa.Gen.Cluster.Calling;

/// <summary>A run's checkpoint on disk, which a crash leaves whole.</summary>
internal sealed class CheckpointFile(string path)
{
    private readonly string _path = Path.GetFullPath(path);

    /// <summary>Returns false if there is no file, and throws if there is one that is not this run's.</summary>
    public bool TryLoad(ISolver solver, SolveOptions options)
    {
        try
        {
            using FileStream file = File.OpenRead(_path);
            solver.Load(file, options);
        }
        catch (FileNotFoundException)
        {
            return false;
        }
        catch (InvalidDataException error)
        {
            throw Refusal(error.Message, error);
        }

        // Otherwise a loop over seeds would get the first seed's result every time.
        if (options.Seed is { } seed && seed != solver.Best.Seed)
        {
            throw Refusal($"Its seed is {solver.Best.Seed}, not {seed}.");
        }

        return true;
    }

    public void Save(ISolver solver)
    {
        string draft = _path + ".new";
        using (FileStream file = File.Create(draft))
        {
            solver.Save(file);

            // After a power cut, the new name could otherwise have reached the disk without the data.
            file.Flush(flushToDisk: true);
        }

        File.Move(draft, _path, overwrite: true);
    }

    private InvalidDataException Refusal(string reason, Exception? cause = null) =>
        new($"Cannot resume from {_path}. {reason} Delete the file, or name another, to start afresh.", cause);
}
