using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>An index beyond the dimension is an error unless a test of the point's own length may keep it from running.</summary>
public class IndexGuardTests
{
    [Theory]
    [InlineData("if (x.Length != 3) return 0; return x[2];")]
    [InlineData("if (3 > x.Length) { throw new Exception(); } { return x[2]; }")]
    [InlineData("if (x[0] > 0 || x.Length == 2) return 0; return x[2];")]
    [InlineData("if (x.Length == 1) return 0; else if (x.Length == 2) return 1; return x[2];")]
    [InlineData("int n = x.Length; if (n < 3) return 0; return x[2];")]
    [InlineData("if (x is not [_, _, _]) return 0; return x[2];")]
    [InlineData("if (Table.Length > 0) { if (x.Length < 3) return 0; return x[2]; } return 0;")]
    [InlineData("const int N = 2; if (N < 3) return 0; return x[N - 1] + x[2];")]
    [InlineData("return x.Length > 2 && x[2] > 0 ? 1 : 0;")]
    [InlineData("return x.Length switch { 3 => x[2], _ => 0 };")]
    [InlineData("switch (x.Length) { case 3: return x[2]; default: return 0; }")]
    [InlineData("switch (x.Length) { case 2: return 0; } return x[2];")]
    [InlineData("while (x.Length > 2) { return x[2]; } return 0;")]
    public Task A_guarded_index_is_not_reported(string body) => NoReportAsync("#pragma warning disable CS0162\n" + Solver(body));

    [Theory]
    [InlineData("return Table.Length > 2 ? x[«2»] : 0;")]
    [InlineData("if (Table.Length != 3) return 0; return x[«2»];")]
    [InlineData("if (x.Length != 2) return 0; return x[«2»];")]
    [InlineData("return x.Length == 2 ? x[«2»] : 0;")]
    [InlineData("return x.Length > 2 ? 0 : x[«2»];")]
    [InlineData("return x[«2»] > x.Length ? 1 : 0;")]
    [InlineData("double s = 0; if (x.Length != 3) s = 1; return s + x[«2»];")]
    [InlineData("double s = x[«2»]; if (x.Length != 3) return 0; return s;")]
    [InlineData("double s = 0; for (int i = 0; i < x.Length; i++) s += x[«2»]; return s;")]
    public Task An_index_that_is_reached_is_reported(string marked) => ReportAsync("GSA018", Solver(marked), "0 to 1");

    private static string Solver(string body) =>
        $"[{Two}] partial class S {{ static readonly double[] Table = [1, 2, 3]; [Minimize] {Span} {{ {body} }} }}";
}
