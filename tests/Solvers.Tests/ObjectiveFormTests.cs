using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>Every way to state one problem must give the same search.</summary>
public partial class ObjectiveFormTests
{
    private static readonly SolveOptions Options = new() { Seed = 7, MaxEvaluations = 1003 };
    private static readonly SolveResult<StaticSpan.SolverPosition> Expected = new StaticSpan().Solve(Options);

    [Fact]
    public void Lane_form()
    {
        var result = new StaticLanes().Solve(Options);
        AssertSameSearch(result.Value, result.Position.ToArray(), result.Evaluations);
    }

    [Fact]
    public void Instance_method_maximised()
    {
        var result = new InstanceSpan(sign: -1).Solve(Options);
        AssertSameSearch(-result.Value, result.Position.ToArray(), result.Evaluations);
    }

    [Fact]
    public void Spare_lanes_repeat_a_real_point_and_are_not_counted()
    {
        var solver = new InstanceLanes();
        var result = solver.Solve(Options with { MaxEvaluations = 11 });
        Assert.Equal(11, result.Evaluations);
        Assert.Equal(11, solver.FirstCoordinates.Count);
    }

    [Fact]
    public void Delegate_with_bounds_from_the_options()
    {
        var result = new Open().Solve(Functions.Sphere, Options with { Lower = [-9, -9, -9], Upper = new double[] { 5, 5, 5 } });
        AssertSameSearch(result.Value, result.Position.ToArray(), result.Evaluations);
    }

    [Fact]
    public void Struct_maximised()
    {
        ReadOnlyMemory<double> upper = new double[] { 5, 5, 5 };
        var result = new Open().Solve(default(Dome), Options with { Lower = [-9, -9, -9], Upper = upper, Maximize = true });
        AssertSameSearch(-result.Value, result.Position.ToArray(), result.Evaluations);
    }

    [Fact]
    public void A_null_delegate_is_refused() => Assert.Throws<ArgumentNullException>("objective", () => new Open().Solve(null!));

    private static void AssertSameSearch(double value, double[] position, long evaluations)
    {
        Assert.Equal((Expected.Value, 1003), (value, evaluations));
        Assert.Equal(Expected.Position.ToArray(), position);
    }

    private readonly struct Dome : IObjective
    {
        public double Evaluate(ReadOnlySpan<double> x) => -Functions.Sphere(x);
    }

    [Solver(Dimension = 3, Agents = 13), Bounds(-9, 5), ClassicGsa]
    private sealed partial class StaticSpan
    {
        [Minimize] private static double Cost(ReadOnlySpan<double> x) => Functions.Sphere(x);
    }

    [Solver(Dimension = 3, Agents = 13), Bounds(-9, 5), ClassicGsa]
    private sealed partial class StaticLanes
    {
        [Minimize] private static Vector<double> Cost(ReadOnlySpan<Vector<double>> x) => Functions.Sphere(x);
    }

    [Solver(Dimension = 3, Agents = 13), Bounds(-9, 5), ClassicGsa]
    private sealed partial class InstanceSpan(double sign)
    {
        [Maximize] private double Gain(ReadOnlySpan<double> x) => sign * Functions.Sphere(x);
    }

    [Solver(Dimension = 3, Agents = 13), Bounds(1, 5), ClassicGsa]
    private sealed partial class InstanceLanes
    {
        public HashSet<double> FirstCoordinates { get; } = [];

        [Minimize]
        private Vector<double> Cost(ReadOnlySpan<Vector<double>> x)
        {
            for (int lane = 0; lane < Vector<double>.Count; lane++)
            {
                FirstCoordinates.Add(x[0][lane]);
            }

            return x[0];
        }
    }

    [Solver(Dimension = 3, Agents = 13), ClassicGsa] private sealed partial class Open;
}
