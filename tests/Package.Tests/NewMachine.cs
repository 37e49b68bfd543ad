using System.IO.Compression;

namespace Gsa.Gen.Tests;

/// <summary>A folder with an empty package cache, where a loopback server stands for the public registry.</summary>
internal sealed class NewMachine : IDisposable
{
    /// <summary>The one package that the registry has, at version 1.0.0.</summary>
    public const string PublicPackage = "ordinary";

    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("gsa-gen-");
    private readonly FileServer _registry = new();

    public NewMachine()
    {
        _registry.Add("/index.json", $$"""
            { "version": "3.0.0", "resources": [{ "@id": "{{_registry.Address}}", "@type": "PackageBaseAddress/3.0.0" }] }
            """);
        _registry.Add($"/{PublicPackage}/index.json", """{ "versions": ["1.0.0"] }""");
        _registry.Add($"/{PublicPackage}/1.0.0/{PublicPackage}.1.0.0.nupkg", EmptyPackage());
        File.WriteAllText(PathOf("nuget.config"), $"""
            <configuration>
              <packageSources>
                <clear />
                <add key="public" value="{_registry.Address}index.json" allowInsecureConnections="true" />
              </packageSources>
            </configuration>
            """);
    }

    public IEnumerable<string> RegistryRequests => _registry.Requests;

    public string PathOf(string relative) => Path.Combine(_root.FullName, relative);

    /// <summary>Analyzers are off only to save time: the checkout's own build has run them.</summary>
    public Task<string> RunAsync(string folder, string script) => Dotnet.RunScriptAsync(
        PathOf(folder),
        script,
        ("NUGET_PACKAGES", PathOf("cache/packages")),
        ("NUGET_HTTP_CACHE_PATH", PathOf("cache/http")),
        ("RunAnalyzers", "false"));

    /// <summary>Copies what packing needs of the checkout. Its dependencies come from where the checkout's did.</summary>
    public async Task CloneAsync(string folder)
    {
        IEnumerable<string> files = Directory.GetFiles(Path.Combine(Repository.Root, "src"), "*", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.Root))
            .Select(file => Path.GetRelativePath(Repository.Root, file))
            .Where(file => !file.Split(Path.DirectorySeparatorChar).Any(part => part is "bin" or "obj" or ".git"));
        foreach (string file in files)
        {
            string copy = PathOf(Path.Combine(folder, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(Path.Combine(Repository.Root, file), copy);
        }

        string cache = await Dotnet.RunAsync(Repository.Root, ["nuget", "locals", "global-packages", "--list"]);
        await File.WriteAllTextAsync(PathOf(Path.Combine(folder, "src", "nuget.config")), $"""
            <configuration>
              <fallbackPackageFolders><add key="restored" value="{cache.Split(": ", 2)[1].Trim()}" /></fallbackPackageFolders>
            </configuration>
            """);
    }

    public void Dispose()
    {
        _registry.Dispose();
        _root.Delete(recursive: true);
    }

    private static byte[] EmptyPackage()
    {
        using var bytes = new MemoryStream();
        using (var package = new ZipArchive(bytes, ZipArchiveMode.Create))
        using (var manifest = new StreamWriter(package.CreateEntry($"{PublicPackage}.nuspec").Open()))
        {
            manifest.Write($"<package><metadata><id>{PublicPackage}</id><version>1.0.0</version></metadata></package>");
        }

        return bytes.ToArray();
    }
}
