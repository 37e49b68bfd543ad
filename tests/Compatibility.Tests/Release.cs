using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using System.Text.Json;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Tests;

/// <summary>A folder of tests/Releases: a user's library, and what one release compiled, saved and found with it.</summary>
internal sealed class Release
{
    private readonly string _folder;
    private readonly Lazy<UserLibrary> _compiled;
    private readonly Lazy<UserLibrary> _recompiled;

    private Release(string folder)
    {
        _folder = folder;
        _compiled = new(() => new UserLibrary(Image));
        _recompiled = new(() => new UserLibrary(Generate(OptimizationLevel.Release).Emit()));
        Saves = Read<Save>("saved.json");
        Outcomes = Read<Outcome>(Fma.IsSupported || AdvSimd.IsSupported ? "outcomes.fused.json" : "outcomes.unfused.json");
    }

    public static IReadOnlyDictionary<string, Release> All { get; } = Directory
        .GetDirectories(Path.Combine(Repository.Root, "tests", "Releases"))
        .ToDictionary(folder => Path.GetFileName(folder), folder => new Release(folder));

    /// <summary>The library's DLL.</summary>
    public byte[] Image => File.ReadAllBytes(Path.Combine(_folder, "Library.dll"));

    /// <summary>What was known as each checkpoint was written, by its name.</summary>
    public Dictionary<string, Save> Saves { get; }

    /// <summary>How the release ended each use and each checkpoint, on a processor that rounds as this one does.</summary>
    public Dictionary<string, Outcome> Outcomes { get; }

    /// <summary>A test case for each of a release's names, with each build of its library.</summary>
    public static TheoryData<string, Build, string> Cases(Func<Release, IEnumerable<string>> names)
    {
        TheoryData<string, Build, string> cases = [];
        foreach ((string version, Release release) in All)
        {
            foreach (string name in names(release))
            {
                cases.Add(version, Build.AsReleased, name);
                cases.Add(version, Build.Recompiled, name);
            }
        }

        return cases;
    }

    public UserLibrary Library(Build build) => (build == Build.AsReleased ? _compiled : _recompiled).Value;

    public byte[] Checkpoint(string name) => File.ReadAllBytes(Path.Combine(_folder, "Checkpoints", name + ".checkpoint"));

    /// <summary>Runs today's generator on the library's source.</summary>
    public Generated Generate(OptimizationLevel level)
    {
        var project = new UserProject([.. Directory.GetFiles(Path.Combine(_folder, "Library"), "*.cs").Select(File.ReadAllText)])
        {
            Usings = """
                global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
                global using System.Net.Http; global using System.Threading; global using System.Threading.Tasks;
                """,
        };
        return (project with { Options = project.Options.WithOptimizationLevel(level) }).Generate();
    }

    private Dictionary<string, T> Read<T>(string file) =>
        JsonSerializer.Deserialize<Dictionary<string, T>>(File.ReadAllText(Path.Combine(_folder, file)))!;
}

/// <summary>The result so far, in words, and any points that were waiting for their values.</summary>
internal sealed record Save(string Best, double[] Asked);

/// <summary>The two ways in which an old library meets today's assemblies.</summary>
public enum Build
{
    AsReleased,
    Recompiled,
}
