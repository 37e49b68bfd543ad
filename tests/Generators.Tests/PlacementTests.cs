using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>A mark outside a solver is reported unless a solver inherits it, or is meant to.</summary>
public class PlacementTests
{
    [Theory]
    [InlineData($"[{Two}] partial class S; abstract class D : S {{ [«Constraint»] protected {Span} => 0; }} class E : D;")]
    [InlineData($"[{Two}] partial class S; class D : S {{ [«Constraint»] protected {Span} => 0; }}")]
    [InlineData($"class B {{ [«Constraint»] protected {Span} => 0; }} class D : B;")]
    [InlineData($"public class S {{ [«Minimize»] {Span} => 0; }}")]
    [InlineData($"public class S {{ [«Minimize»] public {Span} => 0; }}")]
    public Task A_mark_that_no_solver_inherits_is_reported(string marked) => ReportAsync("GSA020", marked, "[Solver]");

    [Theory]
    [InlineData($"class B {{ [Constraint] protected {Span} => 0; }} [{Two}] partial class S : B;")]
    [InlineData(
        $"class B<T> {{ [Constraint] protected {Span} => 0; }} class M : B<int>; "
        + $"namespace N {{ partial class O {{ [{Two}] partial class S : M; }} }}")]
    [InlineData(
        $"[{Two}] partial class S; abstract class D : S {{ [Constraint] protected {Span} => 0; }} [{Two}] partial class E : D;")]
    [InlineData($"public class B {{ [Constraint] protected {Span} => 0; }}")]
    public Task A_mark_for_derived_solvers_is_not(string source) => NoReportAsync(source);
}
