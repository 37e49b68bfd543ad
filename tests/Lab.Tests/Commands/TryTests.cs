using Gsa.Gen.Lab.Storage;
using static Gsa.Gen.Tests.Workbench;

namespace Gsa.Gen.Tests;

public sealed class TryTests : IDisposable
{
    private const string Line = "{ [Minimize] static double F([Bounds(0, 1)] double x) => x; }";

    private readonly Workbench _bench = new();

    public void Dispose() => _bench.Dispose();

    [Fact]
    public async Task A_weak_choice_is_replaced_and_step_lengths_are_scaled_to_the_box()
    {
        string main = _bench.Write("Program.cs", """
            using Gsa.Gen;

            Console.WriteLine(new Works.Plant.Hill().Solve());

            namespace Works
            {
                static partial class Plant
                {
                    [Solver, Scaa]
                    internal partial class Hill(double peak = 9e4)
                    {
                        [Maximize]
                        double Height([Bounds(0, 1e5)] double x, [Bounds(0, 1e5)] double y) =>
                            -Math.Abs(x - peak) - Math.Abs(y - peak);
                    }
                }
            }
            """);
        string part = _bench.Write("Part.cs", """
            namespace Works;

            static partial class Plant
            {
                [Gsa.Gen.ClampBoundary]
                internal partial class Hill
                {
                    [Gsa.Gen.Constraint] static double Fence(double x) => x - 8e4;
                }
            }
            """);

        string output = await OutputAsync("try", main, part, "--runs", "8", "--evaluations", "4000", "--out", _bench["out"]);

        Assert.Matches(@"\n +Auto +-10000 ", output);
        Assert.Contains("[Ekrgsa, ExponentialGravity(G0 = 50000, Alpha = 25)]", output);
        Assert.Matches(@"As declared .*\[Scaa, Gsa.Gen.ClampBoundary\]", output);
        Assert.Matches(@"─\n +\S+ +-10000 [^\n]* (\[[^\n]*\]) *\n[\s\S]*in place of its variant and components:\n\1\n$", output);
    }

    [Fact]
    public async Task Groups_steps_outputs_and_preconditions_are_tried_with_every_variant()
    {
        string file = _bench.Write("Line.cs", """
            using Gsa.Gen;

            [Solver]
            partial class Line
            {
                [Minimize]
                static double Cost(
                    [Bounds(1, 9, Count = 2)] ReadOnlySpan<int> crews,
                    [Bounds(0.1, 2, Step = 0.1)] double plate,
                    [Constraint] out double heat)
                {
                    heat = 0.25 - plate;
                    return crews[0] < crews[1] ? crews[0] + crews[1] + plate : throw new InvalidOperationException();
                }

                [Constraint(Precondition = true)] static double Rising(ReadOnlySpan<int> crews) => crews[0] + 1 - crews[1];
            }
            """);

        string output = await OutputAsync("try", file, "--runs", "3", "--evaluations", "2000", "--out", _bench["out"]);

        Assert.Matches(@"Auto +3\.3 ", output);
        Assert.DoesNotContain("left out", output);
    }

    [Fact]
    public async Task The_default_is_kept_when_nothing_beats_it_and_bounds_can_be_given()
    {
        string file = _bench.Write("Two.cs", $$"""
            #:package Gsa.Gen@*
            using Gsa.Gen;
            [Solver] partial class Other {{Line}}
            [Solver] partial class Free { [Minimize] static double F(double x) => x * x; }
            """);
        string output = await OutputAsync(
            "try", file, "--class", "Free", "--lower", "-3", "--upper", "-2",
            "--runs", "4", "--evaluations", "500", "--out", _bench["out"]);
        Assert.Matches(@"\n +Auto +4 ", output);
        Assert.EndsWith("keep it on the class:\n[Auto]\n", output);
    }

    [Fact]
    public async Task Two_runs_have_their_midpoint_for_a_median_and_give_no_advice()
    {
        string output = await TryBrieflyAsync(Line);
        double[] values = [.. StudyReader.Read(_bench["out"]).Runs.Where(run => run.Algorithm == "GSA").Select(run => run.Value)];
        string figures = FormattableString.Invariant($"{values.Average():G8} +{values.Min():G8} +{values.Max():G8}");
        Assert.Matches($@"\n +GSA +{figures} +2 of 2", output);
        Assert.EndsWith("give --runs 4 or more.\n", output);
    }

    [Theory]
    [InlineData("double.NaN", "NaN at every point: check it and the bounds.\n")]
    [InlineData("x; [Constraint] static double G(double x) => 2 - x", "check the constraints and the bounds.\n")]
    public async Task No_variant_is_advised_if_none_found_a_valid_point(string body, string ending) => Assert.EndsWith(
        ending, await TryBrieflyAsync($"{{ [Minimize] static double F([Bounds(0, 1)] double x) => {body}; }}"));

    [Theory]
    [InlineData("class A { int x = }", "A.cs(2,19): CS1525")]
    [InlineData($"[Solver] class A {Line}", "GSA001")]
    [InlineData("[Solver(Dimension = 1)] partial class A;", "No class has both")]
    [InlineData($"[Solver] partial class A {Line} [Solver] partial class B {Line}", "--class: A, B")]
    [InlineData($"[Solver] partial class A(int data) {Line}", "a constructor that takes no arguments")]
    [InlineData("[Solver] partial class A { [Minimize] static double F(double x) => x; }", "--lower")]
    [InlineData(
        "[Solver, Bounds(0, 1)] partial class A { [Minimize] static double F(double x) => throw new IOException(\"no disk\"); }",
        "A threw IOException under Auto, with seed 1: no disk")]
    public async Task A_class_that_cannot_be_tried_gets_the_reason(string code, string expected)
    {
        string file = _bench.Write("A.cs", "using Gsa.Gen;\n" + code);
        (int exit, _, string status) = await GsaAsync("try", file, "--out", _bench["out"]);
        Assert.Contains(expected, status);
        Assert.Equal(1, exit);
    }

    private Task<string> TryBrieflyAsync(string members)
    {
        string file = _bench.Write("A.cs", $"using Gsa.Gen; [Solver] partial class A {members}");
        return OutputAsync("try", file, "--runs", "2", "--evaluations", "100", "--out", _bench["out"]);
    }
}
