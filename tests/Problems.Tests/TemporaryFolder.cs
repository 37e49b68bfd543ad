namespace Gsa.Gen.Tests;

internal sealed class TemporaryFolder : IDisposable
{
    public string Root { get; } = Directory.CreateTempSubdirectory("gsa-gen-problems-").FullName;

    public string this[string name] => Path.Combine(Root, name);

    public void Edit(string name, Func<string, string> change) =>
        File.WriteAllText(this[name], change(File.ReadAllText(this[name])));

    public void Dispose() => Directory.Delete(Root, recursive: true);
}
