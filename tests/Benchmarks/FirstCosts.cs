using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Gsa.Gen.Tests;

namespace Gsa.Gen.Benchmarks;

/// <summary>What a user waits for before any steady state, measured in a project of its own that uses the package.</summary>
internal sealed partial class FirstCosts(string folder)
{
    private const int Rounds = 5;

    private const string StandardJob = """
        for (int solve = 0; solve < 2; solve++)
        {
            long start = System.Diagnostics.Stopwatch.GetTimestamp();
            new S0().Solve(new SolveOptions { MaxEvaluations = 50_000 });
            Console.WriteLine((long)System.Diagnostics.Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        """;

    private string Project => Path.Combine(folder, "app");

    public static void Run()
    {
        string folder = Directory.CreateTempSubdirectory("gsa-first-costs").FullName;
        try
        {
            new FirstCosts(folder).Measure();
        }
        finally
        {
            Directory.Delete(folder, recursive: true);
        }
    }

    private static string Solvers(int count, int dimension, string variant) => string.Concat(Enumerable.Range(0, count).Select(
        index => $$"""
            [Solver(Dimension = {{dimension}}), Bounds(-100, 100), {{variant}}]
            partial class S{{index}}
            {
                [Minimize]
                static double Cost(ReadOnlySpan<double> x) { double sum = 0; foreach (double c in x) sum += c * c; return sum; }
            }
            """));

    private static double Median(Func<double> measure) =>
        Enumerable.Range(0, Rounds).Select(_ => measure()).Order().ElementAt(Rounds / 2);

    private static double Number(string text) => double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture);

    [GeneratedRegex(@"(\d+[.,]\d+)\s+<?\d+\s+Gsa\.Gen\.Generators\.SolverGenerator")]
    private static partial Regex GeneratorSeconds { get; }

    private void Measure()
    {
        Command.Run("dotnet", "pack", Path.Combine(Repository.Root, "src", "Definitions"), "-c", "Release", "-o", folder);
        Command.Run("dotnet", "new", "console", "-o", Project, "--no-restore");
        string cache = Path.Combine(folder, "cache");
        Command.Run("dotnet", "add", Project, "package", "Gsa.Gen", "--source", folder, "--package-directory", cache);

        Console.WriteLine($"Medians of {Rounds} processes.");
        foreach ((string variant, string configuration) in
            new[] { ("ClassicGsa", "Release"), ("Auto", "Release"), ("ClassicGsa", "Debug") })
        {
            Build(StandardJob + Solvers(1, 30, variant), configuration);
            double Solve(int which) => Median(() => Number(
                Command.Run("dotnet", Path.Combine(Project, "bin", configuration, "net10.0", "app.dll")).Split('\n')[which]));
            Console.WriteLine($"{variant}, {configuration}: first solve {Solve(0)} ms, second {Solve(1)} ms");
        }

        double bare = BuildSeconds("");
        Console.WriteLine($"Build with no solver: {bare:F2} s");
        Console.WriteLine($"Added by one solver at D = 1000: {BuildSeconds(Solvers(1, 1000, "ClassicGsa")) - bare:F2} s");
        string many = Solvers(50, 30, "ClassicGsa");
        Console.WriteLine($"Added by 50 solvers at D = 30: {BuildSeconds(many) - bare:F2} s");
        double generator = Median(() => Number(GeneratorSeconds
            .Match(Build("return;" + many, "Release", "-p:ReportAnalyzer=true", "-v:detailed")).Groups[1].Value));
        Console.WriteLine($"Of which the generator: {generator:F2} s");
    }

    private double BuildSeconds(string solvers) => Median(() =>
    {
        long start = Stopwatch.GetTimestamp();
        Build("return;" + solvers, "Release");
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    });

    private string Build(string code, string configuration, params string[] options)
    {
        File.WriteAllText(Path.Combine(Project, "Program.cs"), "using Gsa.Gen;\n" + code);
        return Command.Run("dotnet", ["build", Project, "-c", configuration, "--no-restore", .. options]);
    }
}
