using System.IO.Compression;

namespace Gsa.Gen.Tests;

public class PackageTests(PackageFeed feed) : IClassFixture<PackageFeed>
{
    private const string Executable = "<PropertyGroup><OutputType>Exe</OutputType></PropertyGroup>";
    private const string Package = """<ItemGroup><PackageReference Include="Gsa.Gen" Version="*" /></ItemGroup>""";

    private const string Program = """
        using Gsa.Gen;

        var result = new Bowl().Solve(new SolveOptions { Seed = 1 });
        Console.Write($"{result.Position[0]:F0} {result.Position[1]:F0} {result.Value:R}");

        [Solver(Dimension = 2), Bounds(-100, 100)]
        partial class Bowl
        {
            [Minimize] static double Cost(ReadOnlySpan<double> x) => (x[0] - 12) * (x[0] - 12) + (x[1] - 7) * (x[1] - 7);
        }
        """;

    [Fact]
    public async Task A_project_outside_the_checkout_solves_to_the_same_bits_in_Debug_and_Release()
    {
        string project = feed.CreateProject("Direct", Executable + Package, Program);
        string debug = await Dotnet.RunAsync(project, ["run"]);
        Assert.StartsWith("12 7 ", debug);
        Assert.Equal(debug, await Dotnet.RunAsync(project, ["run", "-c", "Release"]));
    }

    [Fact]
    public async Task The_generator_also_arrives_through_another_project()
    {
        feed.CreateProject("Library", Package, "[Gsa.Gen.Solver(Dimension = 1)] public partial class Line;");
        string reference = """<ItemGroup><ProjectReference Include="../Library/Library.csproj" /></ItemGroup>""";
        Assert.StartsWith(
            "12 7 ", await Dotnet.RunAsync(feed.CreateProject("Indirect", Executable + reference, Program), ["run"]));
    }

    [Fact]
    public async Task A_warning_obeys_editorconfig()
    {
        string project = feed.CreateProject(
            "Configured", Package, "[Gsa.Gen.Solver(Dimension = 1), Gsa.Gen.Bounds(0, 1e9), Gsa.Gen.Scaa] partial class Wide;");
        Assert.Contains("warning GSA019", await Dotnet.RunAsync(project, ["build", "-p:TreatWarningsAsErrors=false"]));
        await File.WriteAllTextAsync(Path.Combine(project, ".editorconfig"), "[*.cs]\ndotnet_diagnostic.GSA019.severity = none");
        Assert.DoesNotContain("GSA019", await Dotnet.RunAsync(project, ["build"]));
    }

    [Fact]
    public async Task The_problems_are_a_package_of_their_own()
    {
        string project = feed.CreateProject(
            "Benchmarking",
            Executable + Package.Replace("Gsa.Gen", "Gsa.Gen.Problems", StringComparison.Ordinal),
            "using Gsa.Gen.Problems; Console.Write(Classic.Create(ClassicFunction.Sphere, 2).Evaluate([3, 4]));");
        Assert.Equal("25", await Dotnet.RunAsync(project, ["run"]));
    }

    [Fact]
    public async Task The_tool_installs_from_its_package_and_tries_a_program()
    {
        string project = feed.CreateProject("Tried", Executable + Package, Program);
        await Dotnet.RunAsync(project, ["tool", "install", "Gsa.Gen.Lab", "--tool-path", "tools"]);
        string tool = Directory.GetFiles(Path.Combine(project, "tools"), "Gsa.Gen.Lab.dll", SearchOption.AllDirectories).Single();
        Assert.Single(Directory.GetFiles(Path.Combine(project, "tools"), "gsa*"));
        Assert.EndsWith("[Auto]\n", await Dotnet.RunAsync(project, [tool, "try", "Source.cs", "--runs", "5", "--out", "out"]));
        Assert.Contains("EKRGSA", await File.ReadAllTextAsync(Path.Combine(project, "out", "report.html")));
    }

    [Fact]
    public void The_package_holds_the_libraries_their_docs_the_generator_and_the_readme()
    {
        string[] expected =
        [
            "README.md", "analyzers/dotnet/cs/Gsa.Gen.CodeFixes.dll", "analyzers/dotnet/cs/Gsa.Gen.Generators.dll",
            "lib/net10.0/Gsa.Gen.Definitions.dll", "lib/net10.0/Gsa.Gen.Definitions.xml",
            "lib/net10.0/Gsa.Gen.Runtime.dll", "lib/net10.0/Gsa.Gen.Runtime.xml",
        ];
        Assert.Equal(expected, Contents("nupkg"));
        Assert.Equal(["lib/net10.0/Gsa.Gen.Definitions.pdb", "lib/net10.0/Gsa.Gen.Runtime.pdb"], Contents("snupkg"));
    }

    [Fact]
    public void The_package_has_no_dependencies()
    {
        using ZipArchive package = Open("nupkg");
        using var manifest = new StreamReader(package.GetEntry("Gsa.Gen.nuspec")!.Open());
        Assert.DoesNotContain("<dependency ", manifest.ReadToEnd());
    }

    [Fact]
    public void The_Orleans_package_depends_on_the_core_and_holds_no_copy_of_it()
    {
        using ZipArchive package = Open("nupkg", "Gsa.Gen.Orleans");
        using var reader = new StreamReader(package.GetEntry("Gsa.Gen.Orleans.nuspec")!.Open());
        string manifest = reader.ReadToEnd();
        Assert.Matches("""<dependency id="Gsa\.Gen" version="[^"]+" include="All" />""", manifest);
        Assert.DoesNotContain("""<dependency id="Gsa.Gen.""", manifest);
        Assert.Equal(
            ["README.md", "lib/net10.0/Gsa.Gen.Orleans.dll", "lib/net10.0/Gsa.Gen.Orleans.xml"],
            Contents("nupkg", "Gsa.Gen.Orleans"));
    }

    private ZipArchive Open(string extension, string id = "Gsa.Gen") =>
        ZipFile.OpenRead(Directory.GetFiles(feed.Folder, $"{id}.?.*.{extension}").Single());

    private string[] Contents(string extension, string id = "Gsa.Gen")
    {
        using ZipArchive package = Open(extension, id);
        return [.. package.Entries.Select(entry => entry.FullName)
            .Where(name => name.Split('/')[0] is "lib" or "analyzers" or "README.md")
            .Order(StringComparer.Ordinal)];
    }
}
