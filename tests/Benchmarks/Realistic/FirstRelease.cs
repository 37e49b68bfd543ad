using System.Formats.Tar;
using Gsa.Gen.Tests;

namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>The same problems, built against release 0.1.0 from the repository's history.</summary>
internal static class FirstRelease
{
    private const string Commit = "6ae6d56";

    private const string Program = """
        using Gsa.Gen.Benchmarks;
        using Gsa.Gen.Benchmarks.Realistic;

        var entrants = Problem.All.ToDictionary(problem => problem.Name, problem => problem.Entrant(Setting.Default)!);
        HashSet<string> warm = [];
        while (Console.ReadLine()?.Split(' ') is [string name, string seed])
        {
            if (warm.Add(name))
            {
                Race.WarmUp(() => entrants[name].Run(0));
            }

            Lap lap = entrants[name].Run(int.Parse(seed));
            Console.WriteLine(FormattableString.Invariant($"{lap.Milliseconds} {lap.Value} {lap.Evaluations}"));
        }
        """;

    private const string Project = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup>
            <OutputType>Exe</OutputType>
            <UsesGsaGen>true</UsesGsaGen>
            <DefineConstants>$(DefineConstants);FIRST_RELEASE</DefineConstants>
          </PropertyGroup>
        </Project>
        """;

    private static readonly string Folder = Path.Combine(Repository.Root, "artifacts", "release-0.1.0");

    /// <summary>Starts a child that answers "PROBLEM SEED" with a lap. It is built when its sources change.</summary>
    public static Child Start()
    {
        string worker = Path.Combine(Folder, "Worker"), built = Path.Combine(worker, "bin", "Release", "net10.0", "Worker.dll");
        if (!Directory.Exists(worker))
        {
            Extract();
            Directory.CreateDirectory(worker);
        }

        Dictionary<string, string> sources = Sources();
        Dictionary<string, string> present =
            Directory.GetFiles(worker).ToDictionary(path => Path.GetFileName(path), File.ReadAllText);
        if (!File.Exists(built) || !present.ToHashSet().SetEquals(sources))
        {
            Console.WriteLine("Building the problems against release 0.1.0.");
            Directory.Delete(worker, recursive: true);
            Directory.CreateDirectory(worker);
            foreach ((string name, string text) in sources)
            {
                File.WriteAllText(Path.Combine(worker, name), text);
            }

            Command.Run("dotnet", "build", worker, "-c", "Release", "-p:RunAnalyzers=false");
        }

        return new Child("dotnet", built);
    }

    private static void Extract()
    {
        string archive = Path.Combine(Directory.CreateDirectory(Folder).FullName, "release.tar");
        Command.Run("git", "-C", Repository.Root, "archive", "-o", archive, Commit, "src", "Directory.*", "README.md");
        TarFile.ExtractToDirectory(archive, Folder, overwriteFiles: true);
        File.Delete(archive);
    }

    private static Dictionary<string, string> Sources()
    {
        string here = Path.Combine(Repository.Root, "tests", "Benchmarks", "Realistic");
        string[] shared = ["../Race.cs", "Problem.cs", "Setting.cs", "Solvers.cs"];
        Dictionary<string, string> sources = Directory.GetFiles(Path.Combine(here, "Problems"))
            .Concat(shared.Select(name => Path.Combine(here, name)))
            .ToDictionary(path => Path.GetFileName(path), File.ReadAllText);
        (sources["Program.cs"], sources["Worker.csproj"]) = (Program, Project);
        return sources;
    }
}
