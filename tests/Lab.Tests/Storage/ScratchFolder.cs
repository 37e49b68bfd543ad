namespace Gsa.Gen.Tests.Storage;

/// <summary>A temporary folder for one test.</summary>
internal sealed class ScratchFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("gsa-study-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public void Edit(string name, Func<string, string> edit) => File.WriteAllText(this[name], edit(File.ReadAllText(this[name])));

    /// <summary>Every file's name and bytes.</summary>
    public string[] Snapshot() =>
    [
        .. Directory.GetFiles(Root).Order().Select(path => Path.GetFileName(path) + Convert.ToHexString(File.ReadAllBytes(path))),
    ];

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
