using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>Unusual classes and signatures work or get a diagnostic, and never an error in generated code.</summary>
public class HostTests
{
    private const string Interop = "using System.Runtime.InteropServices;";
    private const string Generic = "public class G<T> { public enum K { A, B } }";

    [Theory]
    [InlineData("GSA002", $"{Interop} [{Two}, «StructLayout(LayoutKind.Explicit)»] partial class S;", "remove")]
    [InlineData("GSA002", $"{Interop} [{Two}, «StructLayout((short)2)»] partial class S;", "remove")]
    [InlineData(
        "GSA002",
        $"{Interop} [{Two}, «ComImport», Guid(\"00000000-0000-0000-0000-000000000001\")] partial class S;",
        "remove")]
    [InlineData(
        "GSA008",
        $"{Interop} [Solver] partial class S {{ [Minimize, UnmanagedCallersOnly] static double «F»(double a) => a; }}",
        "remove [UnmanagedCallersOnly]")]
    [InlineData(
        "GSA008",
        "abstract class B { [Obsolete(\"\", true)] public abstract double F(int n); } "
        + "[Solver] partial class S : B { [Minimize] public override double «F»(int n) => n; }",
        "remove [Obsolete]")]
    [InlineData(
        "GSA008",
        $"{Generic} [Solver] partial class S {{ class P; [Minimize] double F(G<P>.K «k») => 0; }}",
        "internal or public")]
    [InlineData("GSA016", $"partial class O<T> {{ [{Two}] partial class S<«T»>; }}", "type parameter of 'O'")]
    [InlineData(
        "GSA016", $"partial class O<T> {{ partial class M<«T»> {{ [{Two}] partial class S; }} }}", "type parameter of 'O'")]
    [InlineData("GSA016", $"partial class O<T> {{ [{Two}] partial class S {{ class «T»; }} }}", "type parameter of 'O'")]
    public Task It_is_reported(string id, string marked, string advice) => ReportAsync(id, marked, advice);

    [Theory]
    [InlineData("G<Hidden>")]
    [InlineData("G<G<Hidden[]>>")]
    public Task An_enum_is_as_hidden_as_its_type_arguments(string owner) => SevenAsync(
        $"{Generic} class Hidden; [Solver] public partial class S {{ [Minimize] double F({owner}.K k) => 8 - (int)k; }}");

    [Fact]
    public Task A_sequential_layout_works() => NoReportAsync(
        $"{Interop} [{Two}, StructLayout(LayoutKind.Sequential)] partial class S;");
}
