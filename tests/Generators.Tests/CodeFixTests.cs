using Gsa.Gen.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Gsa.Gen.Tests;

public class CodeFixTests
{
    private const string Two = "Solver(Dimension = 2)";

    /// <summary>Each source is written once, with «old|new» where the fix changes it.</summary>
    [Theory]
    [InlineData($"[{Two}] public sealed «|partial »record class S;")]
    [InlineData($"/* outer */ «|partial »struct Outer {{ [{Two}] partial class S; }}")]
    [InlineData($"[{Two}] public «static |»partial class S;")]
    [InlineData("[Solver«(Dimension = 3)|»] partial class S { [Minimize] double F(int n) => n; }")]
    [InlineData("[Solver(«Dimension = 3, |»Agents = 9)] partial class S { [Minimize] double F(int n) => n; }")]
    [InlineData("[Solver(Dimension = 2, Agents = «1 + 1|3»), Ligsa] partial class S;")]
    [InlineData($"[{Two}, Bounds(«Math.PI, -1|-1, Math.PI»)] partial class S;")]
    [InlineData("[Solver] partial class S { [Minimize] double F(«[Bounds(0, 1)] |»bool on) => 0; }")]
    [InlineData("[Solver] partial class S { [Minimize«, Maximize|»] double F(int n) => n; }")]
    [InlineData($"[{Two}, Scaa] // Kept.\n«    [Ligsa]\n|»partial class S;")]
    [InlineData($"[{Two}, Scaa, Ring«, LinearKbest|»] partial class S;")]
    [InlineData($"[{Two}«, RelativeMass|»] partial class S;")]
    [InlineData($"[{Two}, Ptgsa, ExponentialGravity(G0 = 5«, Alpha = 9|»)] partial class S;")]
    [InlineData(
        "[Solver] partial class S { [Minimize] double F(int wire, int coil) => 0; "
        + "[Constraint] double C(int «wrie) => wrie|wire) => wire»; }")]
    [InlineData($"[{Two}, Bounds(0, 1e6), Ekrgsa«|, ExponentialGravity(G0 = 500000, Alpha = 25)»] partial class S;")]
    [InlineData($"[{Two}, Bounds(0, 1e6), Scaa, ExponentialGravity(«Alpha = 9|G0 = 500000, Alpha = 9»)] partial class S;")]
    [InlineData("[Solver] partial class S { [Minimize] «float|double» F(double a) => 0; }")]
    [InlineData("[Solver] partial class S { [Minimize] double F(«float|double» a) => a; }")]
    [InlineData("[Solver] partial class S { [Minimize] double F(«long|int» a) => a; }")]
    [InlineData($"[{Two}] partial class S {{ [Minimize] double F(«double[]|ReadOnlySpan<double>» x) => x[0]; }}")]
    [InlineData($"[{Two}] partial class S {{ [Constraint] double F(«Span<float>|ReadOnlySpan<double>» x) => x[0]; }}")]
    [InlineData("[Solver] partial class S { [Minimize] double F([Bounds(0, 1, Count = 2)] «int[]|ReadOnlySpan<int>» n) => 0; }")]
    [InlineData("[Solver] partial class S { [Minimize] double F([Bounds(0, 1«, Count = 2|»)] double a) => a; }")]
    [InlineData("[Solver«|(VectorMath = true)»] partial class S { [Minimize] double F(double a) => Math.Pow(Math.Sin(a), a); }")]
    [InlineData(
        "[Solver(Agents = 9«|, VectorMath = true»)] partial class S { [Minimize] "
        + "double F(double a) => Math.Pow(Math.Sin(a), a); }")]
    [InlineData("[Solver(Dimension = 2«, VectorMath = true|»)] partial class S;")]
    public async Task The_fix_leaves_code_with_nothing_to_report(string marked)
    {
        string[] parts = marked.Split('«', '|', '»');
        (string before, string after) = (parts[0] + parts[1] + parts[3], parts[0] + parts[2] + parts[3]);
        var project = new UserProject(before);
        Diagnostic diagnostic = Assert.Single(await project.Generate().OursAsync());
        var provider = new SolverCodeFixProvider();
        Assert.Contains(diagnostic.Id, provider.FixableDiagnosticIds);

        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("User", LanguageNames.CSharp)
            .AddMetadataReferences(project.Compilation().References)
            .AddDocument("Usings.cs", project.Usings).Project
            .AddDocument("File0.cs", before);
        List<CodeAction> actions = [];
        await provider.RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        var change = (ApplyChangesOperation)(await Assert.Single(actions).GetOperationsAsync(default))[0];

        Assert.Equal(after, (await change.ChangedSolution.GetDocument(document.Id)!.GetTextAsync()).ToString());
        Assert.Empty(await new UserProject(after).Generate().OursAsync());
    }
}
