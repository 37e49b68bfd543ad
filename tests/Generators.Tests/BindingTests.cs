using static Gsa.Gen.Tests.Expect;

namespace Gsa.Gen.Tests;

/// <summary>The marked method is the one that is called, whatever else has its name.</summary>
public class BindingTests
{
    private const string Solver = "[Solver, Bounds(0, 9)] partial class S";
    private const string Priority = "System.Runtime.CompilerServices.OverloadResolutionPriority(1)";

    [Theory]
    [InlineData($"{Solver} {{ [Minimize] double F(in double a) => 7; double F(double a) => 0; }}")]
    [InlineData($"{Solver} {{ [Minimize] double F(double a) => 7; double F(in double a) => 0; }}")]
    [InlineData(
        $"{Solver} {{ [Minimize] double F(in int n, double a, in bool b, in DayOfWeek d) => "
        + "b && d == DayOfWeek.Friday ? 7 + n : 20; double F(int n, double a, bool b, DayOfWeek d) => 0; }")]
    [InlineData(
        $"{Solver} {{ [Minimize] double F(int n) => n; [Constraint] double C(in int n) => 7 - n; double C(int n) => 0; }}")]
    [InlineData(
        $"[{Two}, Bounds(0, 1)] partial class S {{ [Minimize] double F(in ReadOnlySpan<double> x) => 5 + x.Length; "
        + $"{Span} => 0; }}")]
    [InlineData($"abstract class B {{ [Minimize] public double F(int n) => 7; }} {Solver} : B {{ double F(double n) => 0; }}")]
    [InlineData($"abstract class B {{ [Minimize] public double F(int n) => 7; }} {Solver} : B {{ new double F(int n) => 0; }}")]
    [InlineData(
        "abstract class B<T> { [Minimize] protected static double F(int n) => 7; } "
        + $"{Solver} : B<int> {{ static new double F(int n) => 0; }}")]
    [InlineData(
        "abstract class B { public abstract double F(int n); } "
        + $"{Solver} : B {{ [Minimize] public override double F(int n) => 7; double F(double n) => 0; }}")]
    [InlineData(
        "abstract class B { [Constraint] protected static double C(int n) => 7 - n; } "
        + $"{Solver} : B {{ [Constraint] static new double C(int n) => 3 - n; [Minimize] double F(int n) => n; }}")]
    [InlineData(
        "abstract class B { [Minimize] protected double F(double a) => 7; } "
        + $"{Solver} : B {{ double F(int a) => 0; double F(double a, double b) => 0; double F(ref double a) => 0; }}")]
    [InlineData($"{Solver} {{ [Minimize, {Priority}] double F(int n) => 7; double F(double n) => 0; }}")]
    public Task The_marked_method_is_called(string source) => SevenAsync(source);

    [Theory]
    [InlineData("double «F»(double n) => 0;")]
    [InlineData("new double «F»(int n) => 0;")]
    [InlineData("double «F»<T>(T n) => 0;")]
    [InlineData("double «F»(params int[] n) => 0;")]
    [InlineData("double «F»(long n, int m = 0) => 0;")]
    [InlineData("new Func<int, double> «F» => n => 0;")]
    public Task A_member_that_would_take_the_call_of_a_protected_method_is_reported(string rival) => ReportAsync(
        "GSA008", $"abstract class B {{ [Minimize] protected double F(int n) => 7; }} {Solver} : B {{ {rival} }}", "rename");

    [Fact]
    public Task An_overload_with_a_higher_priority_is_reported() => ReportAsync(
        "GSA008", $"{Solver} {{ [Minimize] double F(int n) => 7; [{Priority}] double «F»(double n) => 0; }}", "rename");
}
