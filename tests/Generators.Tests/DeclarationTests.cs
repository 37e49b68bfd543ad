using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>Groups, steps, outputs and preconditions, as the compiler checks them.</summary>
public class DeclarationTests
{
    private const string Doubles = "ReadOnlySpan<double>";
    private const string Group = $"[Minimize] double F([Bounds(0, 9, Count = 3)] {Doubles} g, double a) => 0;";
    private const string Plain = "[Minimize] double F(double a) => a;";
    private const string WithOutputs = $"Func<{Doubles}, Span<double>, double>";

    [Theory]
    [InlineData("GSA006", $"[Minimize] double F([Bounds(0, 1, Count = «0»)] {Doubles} g) => 0;", "from 1 to 4096")]
    [InlineData("GSA006", $"[Minimize] double F([Bounds(0, 1, Count = «int.MaxValue»)] {Doubles} g) => 0;", "from 1 to 4096")]
    [InlineData("GSA006", "[Minimize] double F([Bounds(0, 1, Count = «2»)] double a) => 0;", "belongs on a ReadOnlySpan")]
    [InlineData("GSA006", "[Minimize] double F([Bounds(0, 1, Step = «0»)] double a) => 0;", "positive")]
    [InlineData("GSA006", "[Minimize] double F([Bounds(0, 1, Step = «-1»)] double a) => 0;", "positive")]
    [InlineData("GSA006", "[Minimize] double F([Bounds(0, 1, Step = «double.NaN»)] double a) => 0;", "positive")]
    [InlineData("GSA006", "[Minimize] double F([Bounds(0, 1, Step = «1e-20»)] double a) => 0;", "too fine")]
    [InlineData("GSA006", "[Minimize] double F([Bounds(0, 9, Step = «1.5»)] int n) => 0;", "whole")]
    [InlineData("GSA006", "[Minimize] double F(int n, [Constraint, «Bounds(0, 1)»] out double c) => c = 0;", "do nothing")]
    [InlineData("GSA008", $"[Minimize] double F(double a, «{Doubles}» g) => 0;", "Count = ")]
    [InlineData("GSA008", "[Minimize] double F(«ReadOnlySpan<int>» g) => 0;", "Count = ")]
    [InlineData("GSA008", "[Minimize] «(double, double)» F(double a) => default;", "[Constraint] out double")]
    [InlineData("GSA008", "[Minimize] «System.Threading.Tasks.Task<double>» F(double a) => null!;", "SolveAsync")]
    [InlineData("GSA008", $"[Minimize] double F({Doubles} x, out double «c») => c = 0;", "[Constraint] out")]
    [InlineData("GSA008", $"[Minimize] double F({Doubles} x, «Span<double>» c) => 0;", "mark it [Constraint(Count")]
    [InlineData("GSA008", "[Minimize] double F(double a, [Constraint] double «c») => 0;", "'out double'")]
    [InlineData("GSA008", "[Minimize] double F(double a, [Constraint] Span<double> «c») => 0;", "how many")]
    [InlineData("GSA008", "[Minimize] double F(double a, [Constraint(Count = 2)] out double «c») => c = 0;", "remove Count")]
    [InlineData("GSA008", "[Minimize] double «F»([Constraint] out double c) => c = 0;", "nothing to vary")]
    [InlineData("GSA008", $"{Plain} [Constraint] «bool» C(double a) => true;", "0 or less where the constraint holds")]
    [InlineData("GSA008", $"{Plain} [Constraint] «double[]» C(double a) => [];", "[Constraint(Count")]
    [InlineData("GSA008", $"{Plain} [Constraint] void «C»(double a, Span<double> v) {{ }}", "[Constraint(Count")]
    [InlineData("GSA008", $"{Plain} [Constraint(Count = 2)] double «C»(double a) => 0;", "nowhere to write")]
    [InlineData("GSA008", $"{Plain} [Constraint(Count = 2)] «double» C(double a, Span<double> v) => 0;", "return void")]
    [InlineData("GSA008", $"{Plain} [Constraint] double «C»(double a, [Constraint] out double c) => c = 0;", "only the")]
    [InlineData("GSA011", $"{Plain} [Constraint(Count = «0»)] void C(double a, Span<double> v) {{ }}", "at least 1")]
    [InlineData("GSA011", $"{Plain} [Constraint(Equality = true, Precondition = «true»)] double C(double a) => 0;", "inequality")]
    [InlineData("GSA011", "[Minimize] double F(int n, [Constraint(Precondition = «true»)] out double c) => c = 0;", "a method")]
    [InlineData("GSA015", $"{Group} [Constraint] double C({Doubles} «x») => 0;", $"{Doubles} g'")]
    [InlineData("GSA015", $"{Group} [Constraint] double C(ReadOnlySpan<int> «g») => 0;", $"{Doubles} g'")]
    [InlineData("GSA018", "[Minimize] double F([Bounds(0, 9, Count = 3)] ReadOnlySpan<int> g) => g[2] + g[«3»];", "raise Count")]
    [InlineData("GSA018", $"{Group} [Constraint] double C({Doubles} g) => g[«3»];", "the 3 values of 'g'")]
    [InlineData("GSA018", $"{Group} double M() => Best.Position.G[2] + Best.Position[3] + Best.Position.G[«3»];", "0 to 2")]
    [InlineData("GSA018", $"{Plain} [Constraint(Count = 2)] void C(double a, Span<double> v) => v[«2»] = a;", "0 to 1")]
    [InlineData("GSA018", "[Minimize] double F(int n, [Constraint(Count = 2)] Span<double> v) => v[«2»] = n;", "0 to 1")]
    [InlineData("GSA020", $"{Plain} double G(double a, [«Constraint»] out double c) => c = a;", "mark the method")]
    public Task A_wrong_member_is_reported(string id, string members, string advice) =>
        ReportAsync(id, $"[Solver] partial class S {{ {members} }}", advice);

    [Theory]
    [InlineData("GSA004", $"[Solver(Dimension = «2»)] partial class S {{ {Group} }}", "hold 4 numbers")]
    [InlineData("GSA006", $"[{Two}, Bounds(0, 1, Count = «2»)] partial class S;", "belongs on a ReadOnlySpan")]
    [InlineData("GSA018", $"[{Two}] partial class S {{ object M() => Solve((x, c) => c[5] = x[«2»]); }}", "0 to 1")]
    [InlineData(
        "GSA018",
        $"[{Two}] partial class S {{ [Minimize] double F({Doubles} x, [Constraint] out double c) => c = x[«2»]; }}",
        "0 to 1")]
    public Task A_wrong_class_is_reported(string id, string marked, string advice) => ReportAsync(id, marked, advice);

    [Theory]
    [InlineData("[Minimize] double F(int n, [Constraint] out double c) => 7 - (c = 7 - n); double F(int n, double c) => 0;")]
    [InlineData("[Minimize] double F([Bounds(7, 9, Count = 1)] params ReadOnlySpan<int> @class) => @class[0];")]
    [InlineData(
        "[Minimize] double F([Bounds(0, 9, Count = 2)] ReadOnlySpan<int> x, int constraints) => x[0] + x[1] + constraints; "
        + "[Constraint(Count = 2)] void C(in ReadOnlySpan<int> x, in Span<double> v) => (v[0], v[1]) = (3 - x[0], 2 - x[1]); "
        + "[Constraint] double D(in ReadOnlySpan<int> x, in int constraints) => x[1] - constraints;")]
    public Task Awkward_members_are_solved(string members) =>
        SevenAsync($"[Solver, Bounds(0, 9)] partial class S {{ {members} }}");

    [Fact]
    public Task Groups_and_outputs_are_inherited_from_a_library() => SevenAsync(
        "[Solver] partial class S : B { protected override double F(ReadOnlySpan<int> g, out double c) => 7 - (c = 7 - g[0]); }",
        new UserProject("""
            public abstract class B
            {
                [Minimize]
                protected abstract double F([Bounds(1, 9, Count = 2, Step = 3)] ReadOnlySpan<int> g, [Constraint] out double c);
            }
            """)
        { AssemblyName = "Library" }.Generate().Emit());

    /// <summary>Each of these compiled with 0.1.0, and must still reach the user's method.</summary>
    [Theory]
    [InlineData($"partial class S {{ public int Solve({WithOutputs} f, SolveOptions o = default) => 7; }}")]
    [InlineData($"delegate double D({Doubles} x, Span<double> c); partial class S {{ public int Solve(D f) => 7; }}")]
    [InlineData($"class B {{ public int Solve({WithOutputs} f) => 7; }} partial class S : B;", "x, c")]
    [InlineData("static class E { public static int Solve(this S s, Delegate f) => 7; }")]
    [InlineData("partial class S { public int Solve(object f) => 7; }")]
    [InlineData($"static class E {{ public static int Solve(this S s, {WithOutputs} f) => 7; }}")]
    [InlineData($"static class E {{ public static int Solve(this ISolver s, {WithOutputs} f) => 7; }}")]
    public void A_method_of_the_users_keeps_its_calls(string source, string parameters = $"{Doubles} x, Span<double> c")
    {
        var project = new UserProject(
            $"[{Two}] partial class S; {source}",
            $"public static class Entry {{ public static int Run() => new S().Solve(({parameters}) => 0.0); }}");
        Assert.Equal(7, project.Generate().Run<int>());
    }

    /// <summary>In 0.1.0 each of these names had one method that was not generic.</summary>
    [Fact]
    public void Method_groups_keep_their_natural_types_and_their_crefs() => new UserProject($$"""
        [{{Two}}] partial class S
        {
            /// <summary><see cref="Solve"/> <see cref="Step"/> <see cref="SolveAsync"/> <see cref="StepAsync"/></summary>
            /// <remarks><see cref="ISolver.StepAsync"/></remarks>
            Delegate[] M(ISolver any) => [Solve, Step, SolveAsync, StepAsync, Solve<Flat>, Step<Flat>, any.StepAsync];
        }

        struct Flat : IObjective { public double Evaluate({{Doubles}} x) => 0; }
        """)
    { ParseOptions = new(LanguageVersion.CSharp14, DocumentationMode.Diagnose) }.Generate().Emit();

    [Fact]
    public Task A_subclass_hides_no_overload() => NoReportAsync(
        $"[{Two}] partial class S; class T : S {{ public int Step({WithOutputs} f) => 7; }}");

    [Theory]
    [InlineData("Solve((x, c) => { c[0] = 0; return 7; }, options)")]
    [InlineData("SolveAsync(async (x, c, _) => { await Task.CompletedTask; c.Span[0] = 0; return 7f; }, options).Result")]
    public void An_objective_with_outputs_returns_any_number(string call) => Assert.Equal(7, new UserProject($$"""
        using System.Threading.Tasks;
        [{{Two}}, Bounds(0, 1)] partial class S;
        public static class Entry
        {
            static SolveOptions options = new() { MaxEvaluations = 9, Constraints = [RuntimeConstraint.Outputs()] };
            public static double Run() => new S().{{call}}.Value;
        }
        """).Generate().Run<double>());

    [Fact]
    public Task Null_and_overloaded_method_groups_are_not_ambiguous() => NoReportAsync($$"""
        [{{Two}}] partial class S
        {
            {{Span}} => 0;
            static double F({{Doubles}} x, Span<double> c) => 0;

            object[] M(ISolver any) =>
                [Solve(F), Step(F), any.Step(F), Solve(null!), SolveAsync(null!), StepAsync(default!), any.StepAsync(null!)];
        }
        """);
}
