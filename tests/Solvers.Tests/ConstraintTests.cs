using System.Numerics;

namespace Gsa.Gen.Tests;

public partial class ConstraintTests
{
    private static readonly SolveOptions Seeded = new() { Seed = 1 };

    [Fact]
    public void An_inequality_and_an_equality_both_hold_at_the_answer()
    {
        var result = new Named().Solve(Seeded);
        Assert.True(result.IsFeasible);
        Assert.Equal(3, result.Position.A, 1e-9);
        Assert.Equal(1.99, result.Position.B, 1e-9);
        Assert.Equal(0, result.Position.C, 1e-6);
    }

    [Fact]
    public void Span_lane_and_run_time_constraints_give_the_same_search()
    {
        RuntimeConstraint[] both =
            [RuntimeConstraint.AtMostZero(x => 3 - x[0]), RuntimeConstraint.EqualToZero(x => x[1] - 2, 0.01)];
        double[] expected = new Named().Solve(Seeded).Position.ToArray();
        Assert.Equal(expected, new Spans().Solve(Functions.Sphere, Seeded with { Constraints = both[1..] }).Position.ToArray());
        Assert.Equal(expected, new Lanes().Solve(Seeded).Position.ToArray());
        Assert.Equal(expected, new Free().Solve(Functions.Sphere, Seeded with { Constraints = both }).Position.ToArray());
    }

    [Fact]
    public void When_nothing_is_feasible_the_result_holds_the_least_violating_point()
    {
        var result = new Spans().Solve(Functions.Sphere, Seeded with { Upper = [1, 10, 10], Target = 1e9 });
        Assert.Equal((false, 2, StopReason.MaxEvaluations), (result.IsFeasible, result.Violation, result.StopReason));
        Assert.Equal(1, result.Position[0], 1e-15);
        Assert.Equal(Functions.Sphere(result.Position.ToArray()), result.Value);
        Assert.Contains("infeasible", result.ToString());
    }

    [Fact]
    public void A_constraint_that_is_NaN_does_not_hold()
    {
        var result =
            new Free().Solve(x => x[0], Seeded with { Constraints = [RuntimeConstraint.AtMostZero(x => -Math.Sqrt(x[0] - 4))] });
        Assert.Equal(4, result.Value, 1e-9);
    }

    [Fact]
    public void Lane_constraints_also_hold_for_points_that_are_evaluated_one_by_one()
    {
        double[] expected = new Lanes().Solve(Seeded).Position.ToArray();
        Func<ReadOnlySpan<double>, double> sphere = Functions.Sphere;
        Assert.Equal(expected, new Lanes().Run(sphere, Seeded).Position.Span);

        var solver = new Lanes();
        for (solver.Start(Seeded); !solver.IsFinished;)
        {
            solver.Tell(sphere.Values(solver.Ask()));
        }

        Assert.Equal(expected, solver.Best.Position.ToArray());
    }

    [Fact]
    public void Violations_lead_to_the_only_place_where_the_objective_has_a_value()
    {
        static double Outside(ReadOnlySpan<double> x) => Functions.Sphere([x[0] - 7, x[1] + 3, x[2] - 5]) - 1e-4;
        SolveOptions options = Seeded with { Constraints = [RuntimeConstraint.AtMostZero(Outside)] };
        var found = new Free().Solve(x => Outside(x) > 0 ? double.NaN : x[0], options);
        Assert.Equal(6.99, found.Value, 1e-6);

        var nearest = new Free().Solve(_ => double.NaN, options with { Upper = [6, 10, 10] });
        Assert.Equal((StopReason.NoValidValue, false), (nearest.StopReason, nearest.IsFeasible));
        Assert.Equal(1 - 1e-4, nearest.Violation, 1e-6);
    }

    [Fact]
    public void Every_published_variant_keeps_to_a_constraint_that_cuts_off_the_optimum()
    {
        SolveOptions options = new() { Constraints = [RuntimeConstraint.AtMostZero(x => 30 - x[0] - x[1])] };
        ISolver[] solvers =
            [new Classic2(), new Scaa2(), new UnboundScaa2(), new Ekrgsa2(), new HpsoGsa2(), new Ptgsa2(), new Ligsa2()];
        Assert.All(solvers, solver =>
        {
            double Reached(long seed)
            {
                SolveResult<Coordinates> result = solver.Run(Functions.Sphere, options with { Seed = seed });
                Assert.True(result.IsFeasible && result.Value > 450 - 1e-9);
                return result.Value;
            }

            // SCAA's stability bound freezes a crowded swarm early, also when the constraint is written as a penalty.
            Assert.InRange(Statistics.MedianOf(21, Reached), 450 - 1e-9, solver is Scaa2 ? 454.5 : 451);
        });
    }

    [Solver, Bounds(-10, 10)]
    private sealed partial class Named
    {
        [Minimize] private static double Cost(double a, double b, double c) => Functions.Sphere([a, b, c]);

        [Constraint] private static double AtLeastThree(double a) => 3 - a;

        [Constraint(Equality = true, Tolerance = 0.01)] private static double NearTwo(double c, double b) => b - 2 + (0 * c);
    }

    [Solver(Dimension = 3), Bounds(-10, 10)]
    private sealed partial class Spans
    {
        private readonly double _least = 3;

        [Constraint] private double AtLeast(ReadOnlySpan<double> x) => _least - x[0];
    }

    [Solver(Dimension = 3), Bounds(-10, 10)]
    private sealed partial class Lanes
    {
        [Minimize] private static Vector<double> Cost(ReadOnlySpan<Vector<double>> x) => Functions.Sphere(x);

        [Constraint] private static Vector<double> AtLeastThree(ReadOnlySpan<Vector<double>> x) => new Vector<double>(3) - x[0];

        [Constraint(Equality = true, Tolerance = 0.01)]
        private static Vector<double> NearTwo(ReadOnlySpan<Vector<double>> x) => x[1] - new Vector<double>(2);
    }

    [Solver(Dimension = 3), Bounds(-10, 10)] private sealed partial class Free;
    [Solver(Dimension = 2), Bounds(-100, 100), ClassicGsa] private sealed partial class Classic2;
    [Solver(Dimension = 2), Bounds(-100, 100), Scaa] private sealed partial class Scaa2;
    [Solver(Dimension = 2), Bounds(-100, 100), Ekrgsa] private sealed partial class Ekrgsa2;
    [Solver(Dimension = 2), Bounds(-100, 100), HpsoGsa] private sealed partial class HpsoGsa2;
    [Solver(Dimension = 2), Bounds(-100, 100), Ptgsa] private sealed partial class Ptgsa2;
    [Solver(Dimension = 2), Bounds(-100, 100), Ligsa] private sealed partial class Ligsa2;

    [Solver(Dimension = 2), Bounds(-100, 100), Scaa, StabilityConstrainedAlpha(StabilityBound = false)]
    private sealed partial class UnboundScaa2;
}
