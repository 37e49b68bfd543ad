using System.Globalization;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Tests;

/// <summary>The outcomes that a user's code may have: one diagnostic of ours, or a solver that works.</summary>
internal static class Expect
{
    public const string Two = "Solver(Dimension = 2)";
    public const string Span = "static double F(ReadOnlySpan<double> x)";

    /// <summary>One diagnostic, on the text between « and », with advice, that spares the other solvers.</summary>
    public static async Task ReportAsync(string id, string marked, string advice, params MetadataReference[] references)
    {
        var project = new UserProject(marked.Replace("«", "").Replace("»", ""), $"[{Two}] partial class Sound;");
        Generated generated = (project with { References = references }).Generate();

        Diagnostic diagnostic = Assert.Single(await generated.OursAsync());
        Assert.Equal(
            (id, marked.IndexOf('«'), marked.IndexOf('»') - 1),
            (diagnostic.Id, diagnostic.Location.SourceSpan.Start, diagnostic.Location.SourceSpan.End));
        Assert.Contains(advice, diagnostic.GetMessage(CultureInfo.InvariantCulture));
        Assert.Contains(generated.Files, file => file.HintName.StartsWith("Sound.", StringComparison.Ordinal));
        Assert.DoesNotContain(
            generated.Compilation.GetDiagnostics(),
            error => error.Severity == DiagnosticSeverity.Error
                && generated.Files.Any(file => file.SyntaxTree == error.Location.SourceTree));
    }

    public static async Task NoReportAsync(string source)
    {
        Generated generated = new UserProject(source).Generate();
        Assert.Empty(await generated.OursAsync());
        generated.Emit();
    }

    /// <summary>The solver <c>S</c> finds a least value of 7.</summary>
    public static async Task SevenAsync(string source, params byte[][] libraries)
    {
        const string Entry = "public static class Entry { public static double Run() => "
            + "new S().Solve(new() { Seed = 1, MaxEvaluations = 5000 }).Value; }";
        Generated generated = new UserProject(source, Entry)
        {
            References = [.. libraries.Select(library => MetadataReference.CreateFromImage(library))],
        }.Generate();
        Assert.Empty(await generated.OursAsync());
        Assert.Equal(7, generated.Run<double>(libraries), 1e-9);
    }
}
