namespace Gsa.Gen.Tests;

/// <summary>The freshly packed packages, in a folder outside the checkout where consumers are built.</summary>
public sealed class PackageFeed : IAsyncLifetime
{
    private readonly DirectoryInfo _root = Directory.CreateTempSubdirectory("gsa-gen-");

    public string Folder => Path.Combine(_root.FullName, "feed");

    public async Task InitializeAsync()
    {
        foreach (string project in new[] { "src/Definitions", "src/Problems", "src/Lab", "src/Cluster" })
        {
            await Dotnet.RunAsync(Repository.Root, ["pack", project, "--no-build", "-c", Repository.Configuration, "-o", Folder]);
        }

        // A package cache of its own, or an earlier build of the same version would be used.
        await File.WriteAllTextAsync(Path.Combine(_root.FullName, "nuget.config"), """
            <configuration>
              <config><add key="globalPackagesFolder" value="packages" /></config>
              <packageSources><clear /><add key="feed" value="feed" /></packageSources>
            </configuration>
            """);
    }

    public Task DisposeAsync()
    {
        _root.Delete(recursive: true);
        return Task.CompletedTask;
    }

    /// <summary>Writes a project with one source file, and returns its folder.</summary>
    public string CreateProject(string name, string body, string source)
    {
        string folder = _root.CreateSubdirectory(name).FullName;
        File.WriteAllText(Path.Combine(folder, "Source.cs"), source);
        File.WriteAllText(Path.Combine(folder, name + ".csproj"), $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <ImplicitUsings>enable</ImplicitUsings>
                <TreatWarningsAsErrors>true</TreatWarningsAsErrors>
              </PropertyGroup>
              {body}
            </Project>
            """);
        return folder;
    }
}
