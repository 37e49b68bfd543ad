using System.Globalization;
using System.Runtime.Intrinsics.X86;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Tests;

/// <summary>
/// Random methods keep every bit when vectorised, at each width that this processor has. GSA_GEN_RANDOM_PROGRAMS raises the
/// number of programs for a long run, and GSA_GEN_KEEP_PROGRAMS names a folder to keep them in, to run them elsewhere.
/// </summary>
public class RandomMethodTests
{
    private const int MethodsInProgram = 40;

    private const string Runtime = """{"runtimeOptions":{"framework":{"name":"Microsoft.NETCore.App","version":"10.0.0"}}}""";

    public static TheoryData<int> Programs => [.. Enumerable.Range(
        0, int.Parse(Environment.GetEnvironmentVariable("GSA_GEN_RANDOM_PROGRAMS") ?? "2", CultureInfo.InvariantCulture))];

    [Theory]
    [MemberData(nameof(Programs))]
    public async Task Random_methods_keep_their_bits(int program)
    {
        string? kept = Environment.GetEnvironmentVariable("GSA_GEN_KEEP_PROGRAMS");
        DirectoryInfo folder = kept is null
            ? Directory.CreateTempSubdirectory()
            : Directory.CreateDirectory(Path.Combine(kept, $"{program}"));
        string path = Build(program, folder.FullName);
        foreach ((int lanes, bool usesAvx512) in Widths())
        {
            (string, string)[] settings =
                [("DOTNET_MaxVectorTBitWidth", $"{64 * lanes}"), ("DOTNET_EnableAVX512", usesAvx512 ? "1" : "0")];
            string[] lines = (await Dotnet.RunAsync(folder.FullName, [path], settings))
                .Split('\n', StringSplitOptions.RemoveEmptyEntries);
            Assert.True(lines.Length == 1, $"In {folder}:\n{string.Join("\n", lines)}");
            int[] counts = [.. lines[0].Split(' ').Select(count => int.Parse(count, CultureInfo.InvariantCulture))];
            Assert.Equal(lanes, counts[0]);
            Assert.InRange(counts[1], MethodsInProgram * lanes * 100, int.MaxValue);
            Assert.InRange(counts[2], 1, int.MaxValue);
        }

        if (kept is null)
        {
            folder.Delete(recursive: true);
        }
    }

    /// <summary>With AVX-512 the JIT holds masks in registers of their own, at every width.</summary>
    private static (int Lanes, bool UsesAvx512)[] Widths() =>
        Avx512F.IsSupported ? [(2, true), (4, true), (4, false), (8, true)]
        : Avx2.IsSupported ? [(2, false), (4, false)]
        : [(2, false)];

    /// <summary>Every other program checks for overflow.</summary>
    private static string Build(int program, string folder)
    {
        IEnumerable<string> solvers = Enumerable.Range(program * MethodsInProgram, MethodsInProgram).Select(seed =>
        {
            string solver = new RandomMethod(seed).Solver($"S{seed}");
            string Flag(string name, params string[] signs) =>
                signs.All(solver.Contains) ? $"partial class S{seed} {{ public const bool {name} = true; }}\n" : "";

            // A NaN's sign depends on how it was computed, so a translation that would show it gives up.
            return solver + Flag("ShowsSigns", "CopySign") + Flag("DiffersFromMath", "VectorMath = true", "/*libm*/");
        });
        string source = $"#pragma warning disable\n{string.Concat(solvers)}";
        File.WriteAllText(Path.Combine(folder, "Solvers.cs"), source);
        var project = new UserProject(
            source,
            $"#pragma warning disable\n{RandomMethod.Library}",
            File.ReadAllText(Path.Combine(Repository.Root, "tests", "Generators.Tests", "Vectorizing", "Comparison.cs")),
            "global using System.Linq; Gsa.Gen.Tests.Comparison.Run(typeof(Tables).Assembly);");
        Generated generated = (project with
        {
            Options = project.Options.WithOverflowChecks(program % 2 == 1).WithOutputKind(OutputKind.ConsoleApplication),
        }).Generate();
        File.WriteAllText(Path.Combine(folder, "Generated.cs"), string.Concat(generated.Files.Select(file => file.SourceText)));

        string path = Path.Combine(folder, "User.dll");
        File.WriteAllBytes(path, generated.Emit());
        File.WriteAllText(Path.Combine(folder, "User.runtimeconfig.json"), Runtime);
        foreach (string library in new[] { typeof(SolverAttribute), typeof(SolveOptions) }.Select(type => type.Assembly.Location))
        {
            File.Copy(library, Path.Combine(folder, Path.GetFileName(library)), overwrite: true);
        }

        return path;
    }
}
