using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Gsa.Gen.Tests;

/// <summary>Declarations and project settings that must compile with no warning, and solve.</summary>
public class AwkwardCodeTests
{
    private const string Cost =
        "[Minimize] static double Cost([Bounds(0, 9)] double a, [Bounds(-3, 3)] int n) => (a - 2) * (a - 2) + n * n + 7;";
    private const string Body = $"{{ {Cost} }}";

    private static readonly string[] EveryKernel =
    [
        "[Gsa.Gen.Solver(Dimension = 41), Gsa.Gen.HpsoGsa, Gsa.Gen.Ring, Gsa.Gen.ElementaryWeights(From = 0.5)] "
            + "partial class Mixed;",
        "[Gsa.Gen.Solver(Dimension = 41), Gsa.Gen.Bounds(-1.5, 1e3), Gsa.Gen.Ekrgsa] partial class Repelling;",
        """
        [Gsa.Gen.Solver]
        partial class S
        {
            [Gsa.Gen.Minimize]
            static double Cost([Gsa.Gen.Bounds(0.5, 9, Log = true)] double a, [Gsa.Gen.Bounds(-3, 3)] int n, bool b) =>
                (a - 2) * (a - 2) + n * n + 7;

            [Gsa.Gen.Constraint(Equality = true, Tolerance = 0.5)] static double Near(double a) => a - 2;
        }
        """,
    ];

    [Theory]
    [InlineData("S", $"[Solver] partial class S {Body}")]
    [InlineData("A.B.S", $"namespace A.B {{ [Solver] public sealed partial class S {Body} }}")]
    [InlineData("O.S", $"static partial class O {{ [Solver] internal partial class S {Body} }}")]
    [InlineData("O.S", $"readonly ref partial struct O {{ [Solver] public partial class S {Body} }}")]
    [InlineData("O.P.S", $"partial record O {{ public partial record struct P {{ [Solver] public partial class S {Body} }} }}")]
    [InlineData("O.S", $"partial interface O {{ [Solver] partial class S {Body} }}")]
    [InlineData("O<int, string>.S", $"partial class O<T, U> where T : struct {{ [Solver] public partial class S {Body} }}")]
    [InlineData("S<int>", $"[Solver] partial class S<@int> where @int : unmanaged {Body}")]
    [InlineData("S", $"[Solver] partial record S(int Size = 1) {Body}")]
    [InlineData("S", "[Solver] partial class S(double least = 7) { [Minimize] double F([Bounds(0, 1)] double a) => a + least; }")]
    [InlineData(
        "S",
        $"[Solver] partial class S;\f[Ligsa] partial class S;\fpartial class S {{ "
        + $"[Minimize] double F([Bounds(-9, 9)] int n) => n * n + 7; }}")]
    [InlineData(
        "@namespace.@class",
        "namespace @namespace { [Solver] partial class @class { "
        + "[Minimize] double @if([Bounds(0, 1)] double @double) => @double + 7; } }")]
    [InlineData("B.S", $"namespace A {{ [Solver] partial class S {Body} }} namespace B {{ [Solver] partial class S {Body} }}")]
    [InlineData(
        "Abc",
        $"[Solver] partial class Abc {Body} [Solver] partial class ABC {Body} [Solver] partial class Abc<T> {Body}")]
    [InlineData(
        "A.S",
        $"namespace A {{ class System; class Vector; class Math; class Span; class Result; class Gsa; "
        + $"[Solver] partial class S {Body} }}")]
    [InlineData(
        "S",
        $"class Vector; class Math; class Span; class Result; class Engine; class Swarm; [Solver] partial class S {Body}")]
    [InlineData(
        "S",
        $"[Solver] partial class S {{ "
        + $"public int System = 1, Vector = 1, Math = 1, Span = 1, Result = 1, Dimension = 1, Engine = 1; {Cost} }}")]
    [InlineData(
        "S",
        "[Solver, Bounds(0, 1)] partial class S { "
        + "[Minimize] double x(int x, int solver, int options, int index, int item, int length, int value) => x + solver + 7; }")]
    [InlineData(
        "Größe",
        "[Solver] partial class Größe { [Minimize] double F([Bounds(0, 1)] double α, [Bounds(0, 1)] int _) => α + 7; }")]
    [InlineData(
        "S",
        "[Solver] partial class S { [Minimize, Obsolete] double F([Bounds(0, 1)] in double a, int n = 1) => a + 7; "
        + "double F(float a) => a; }\f[Bounds(0, 1)] partial class S;")]
    [InlineData(
        "S",
        "enum Hidden : ulong { A = ulong.MaxValue, @B = 1 } [Solver] public partial class S { "
        + "[Minimize] double F(Hidden hidden) => hidden == Hidden.A ? 7 : 8; }")]
    [InlineData("S", $"[Solver] partial class B {{ [Minimize] double F(bool b) => 0; }} [Solver] partial class S : B {Body}")]
    [InlineData(
        "S",
        "abstract class B { [Constraint] protected double C(int n) => 7 - n; "
        + "[Minimize] protected abstract double F([Bounds(0, 9)] int n); } "
        + "[Solver] partial class S : B { protected override double F(int n) => n; }")]
    public async Task A_declaration_solves(string type, string files) =>
        await AssertSolvesAsync(new UserProject([.. files.Split('\f'), Entry(type)]));

    [Fact]
    public async Task With_no_usings_and_nullable_off() => await AssertSolvesAsync(new UserProject([.. EveryKernel, Entry("S")])
    {
        Usings = "",
        Options = new(OutputKind.DynamicallyLinkedLibrary, warningLevel: 9999),
    });

    [Fact]
    public void With_checked_arithmetic_the_bits_are_the_same()
    {
        const string Run = "new Repelling().Solve(x => x[40], new() { Seed = 1, MaxEvaluations = 999 }).Value "
            + "+ new S().Solve(new() { Seed = 1 }).Value";
        var project = new UserProject([.. EveryKernel, $"public static class Entry {{ public static double Run() => {Run}; }}"]);
        Assert.Equal(
            project.Generate().Run<double>(),
            (project with { Options = project.Options.WithOverflowChecks(true) }).Generate().Run<double>());
    }

    [Fact]
    public void Generated_code_is_free_of_warnings_about_XML_docs_even_without_its_pragma()
    {
        var project = new UserProject(
            $"/// <summary/>\n[Solver] public partial class S {Body}",
            "/// <summary/>\n[Solver(Dimension = 9), Ptgsa] public partial class T;")
        {
            ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose),
        };
        IEnumerable<string> unsilenced = project.Generate().Files
            .Select(file => file.SourceText.ToString().Replace("warning disable", "warning disable CS0649"));
        Assert.DoesNotContain(
            (project with { Sources = [.. project.Sources, .. unsilenced] }).Compilation().GetDiagnostics(),
            diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning);
    }

    [Fact]
    public async Task With_the_internals_of_another_assembly_that_has_solvers_in_view()
    {
        byte[] library = new UserProject(
            "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"User\")]",
            $"namespace Theirs; [Solver] partial class S {Body}")
        { AssemblyName = "Library" }.Generate().Emit();
        var project = new UserProject($"[Solver] partial class S {Body}", Entry("Theirs.S"))
        {
            References = [MetadataReference.CreateFromImage(library)],
        };
        await AssertSolvesAsync(project, library);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("tr-TR")]
    public void In_another_culture_the_output_is_the_same_byte_for_byte(string culture)
    {
        static string[] Output() =>
            [.. new UserProject([.. EveryKernel, "[Solver] partial class I { [Minimize] double F(bool inner) => 0; }"])
                .Generate().Files.Select(file => file.HintName + file.SourceText)];

        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        string[] expected = Output();
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        Assert.NotEqual("-0.5", (-0.5).ToString(CultureInfo.CurrentCulture));
        Assert.Equal(expected, Output());
    }

    [Fact]
    public void A_record_keeps_its_equality_and_its_copy_gets_a_run_of_its_own() => Assert.True(new UserProject($$"""
        [Solver] partial record S(int Size) {{Body}}
        public static class Entry
        {
            public static bool Run()
            {
                S used = new(1), fresh = new(1);
                used.Solve();
                return used == fresh && used.GetHashCode() == fresh.GetHashCode()
                    && used.IsFinished && !(used with { }).IsFinished
                    && fresh.ToString().Contains("No value");
            }
        }
        """).Generate().Run<bool>());

    private static string Entry(string type) =>
        $"public static class Entry {{ public static double Run() => "
        + $"new {type}().Solve(new() {{ Seed = 1, MaxEvaluations = 5000 }}).Value; }}";

    private static async Task AssertSolvesAsync(UserProject project, params byte[][] libraries)
    {
        Generated generated = project.Generate();
        Assert.Empty(await generated.OursAsync());
        Assert.Equal(7, generated.Run<double>(libraries), 1e-9);
    }
}
