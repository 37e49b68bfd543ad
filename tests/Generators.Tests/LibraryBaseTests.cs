using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Emit;
using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>A marked method on a base class in another assembly is called or reported, but never lost.</summary>
public class LibraryBaseTests
{
    private const string Hidden = "static double «F»(ReadOnlySpan<double> x) => 0;";
    private const string Friend = "[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"Friend\")]";

    [Theory]
    [InlineData($"public abstract class B {{ [Constraint] {Hidden} }}")]
    [InlineData($"public abstract class B {{ [Minimize] internal {Hidden} }}")]
    [InlineData($"public abstract class B {{ [Maximize] private protected {Hidden} }}")]
    [InlineData($"public class O {{ protected abstract class B {{ [Constraint] {Hidden} }} }}")]
    [InlineData($"public class B {{ [Constraint] internal {Hidden} }} [{Two}] partial class S : B;")]
    [InlineData($"{Friend} abstract class B {{ [Constraint] {Hidden} }}")]
    public Task A_mark_that_other_assemblies_cannot_see_is_reported_where_it_is_declared(string marked) =>
        ReportAsync("GSA022", marked, "make it protected");

    [Theory]
    [InlineData($"public abstract class B {{ [Constraint] protected internal {Span} => 0; }}")]
    [InlineData($"class O {{ public abstract class B {{ [Constraint] internal {Span} => 0; }} }}")]
    [InlineData($"{Friend} abstract class B {{ [Constraint] internal {Span} => 0; }}")]
    [InlineData($"[{Two}] public partial class S {{ [Constraint] {Span} => 0; }}")]
    public Task A_mark_that_cannot_be_lost_is_not_reported(string source) => NoReportAsync(source);

    [Theory]
    [InlineData("[Constraint] private")]
    [InlineData("[Constraint] internal")]
    [InlineData("[Minimize] private")]
    public Task A_hidden_mark_in_a_library_is_reported_on_the_solver(string declaration) => ReportAsync(
        "GSA008",
        $"[{Two}] partial class «S» : M<int>;",
        "make it protected",
        MetadataReference.CreateFromImage(
            Library($"public abstract class B<T> {{ {declaration} {Span} => 0; }} public class M<T> : B<T>;").Emit()));

    [Fact]
    public async Task A_solver_in_a_library_is_no_base_for_another()
    {
        Compilation library = Library($"[{Two}] public partial class B {{ [Constraint] {Span} => 0; }}").Compilation;
        using var stripped = new MemoryStream();
        Assert.True(library.Emit(stripped, options: new EmitOptions(metadataOnly: true, includePrivateMembers: false)).Success);

        // A build sees a reference assembly, and an editor the other project's source.
        MetadataReference[] views = [MetadataReference.CreateFromImage(stripped.ToArray()), library.ToMetadataReference()];
        foreach (MetadataReference view in views)
        {
            await ReportAsync("GSA002", $"[{Two}] partial class «S» : B;", "abstract base class", view);
        }
    }

    [Fact]
    public Task A_fault_in_the_source_of_another_project_is_reported_on_the_solver() => ReportAsync(
        "GSA008",
        $"[{Two}] partial class «S» : B;",
        "return double",
        Library("public abstract class B { [Minimize] protected float F(double a) => 0; }").Compilation.ToMetadataReference());

    [Fact]
    public Task Protected_marks_in_a_library_are_called() => SevenAsync(
        "[Solver] partial class S : B;",
        Library("""
            public abstract class B
            {
                [Minimize] protected double F([Bounds(0, 9)] int n) => n;
                [Constraint] protected static double C(int n) => 7 - n;
            }
            """).Emit());

    private static Generated Library(string source) => new UserProject(source) { AssemblyName = "Library" }.Generate();
}
