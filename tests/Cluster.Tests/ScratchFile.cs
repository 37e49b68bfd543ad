namespace Gsa.Gen.Tests;

/// <summary>A path where no file exists yet, in a folder that disposing removes.</summary>
internal sealed class ScratchFile : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("gsa-gen-");

    public string Path => System.IO.Path.Combine(_folder.FullName, "run.checkpoint");

    public void Dispose() => _folder.Delete(recursive: true);
}
