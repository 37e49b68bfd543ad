using Gsa.Gen.Components;

namespace Gsa.Gen.Tests;

/// <summary>What a rule sees of each constraint when it absorbs a batch.</summary>
public partial class TrialConstraintTests
{
    private static readonly SolveOptions Options = new()
    {
        Seed = 1,
        MaxEvaluations = 64,
        Constraints =
        [
            RuntimeConstraint.EqualityOutputs(2, tolerance: 0.5), RuntimeConstraint.Precondition(x => x[0] - 0.5),
            RuntimeConstraint.Outputs(),
        ],
    };

    private static readonly List<(double X, double[] Row)> Seen = [];
    private static string _layout = "";

    public TrialConstraintTests() => Seen.Clear();

    [Theory]
    [InlineData("step")]
    [InlineData("tell outputs")]
    [InlineData("tell all")]
    [InlineData("checkpoint")]
    public void Each_value_is_in_its_place_and_NaN_if_it_was_not_computed(string way)
    {
        ISolver solver = new Watched();
        solver.Start(Options);
        while (!solver.IsFinished)
        {
            if (way == "step")
            {
                solver.Step((x, outputs) => (outputs[0] = 2 * x[0]) + (outputs[2] = 3 * x[0]));
                continue;
            }

            double[] asked = solver.Ask().ToArray();
            if (way == "checkpoint")
            {
                var stream = new MemoryStream();
                solver.Save(stream);
                (solver = new Watched()).Load(new MemoryStream(stream.ToArray()), Options);
            }

            solver.Tell(
                [.. asked.Select(x => 5 * x)],
                [.. asked.SelectMany(x => way == "tell all" ? Expected(x) : [2 * x, double.NaN, 3 * x])]);
        }

        Assert.Equal("<= =0.5 =0.5 pre <=", _layout);
        Assert.Equal(56, Seen.Count);
        Assert.InRange(Seen.Count(trial => trial.X > 0.5), 10, 46);
        Assert.All(Seen, trial => Assert.Equal(Expected(trial.X), trial.Row));

        static double[] Expected(double x) =>
            x > 0.5 ? [double.NaN, double.NaN, double.NaN, x - 0.5, double.NaN] : [-x, 2 * x, double.NaN, x - 0.5, 3 * x];
    }

    [Fact]
    public void Values_that_are_only_told_are_inequalities()
    {
        var solver = new Bare();
        for (solver.Start(Options with { Constraints = null }); !solver.IsFinished;)
        {
            double[] asked = solver.Ask().ToArray();
            solver.Tell(asked, [.. asked.SelectMany(x => new[] { x, -x })]);
        }

        Assert.Equal(("<= <=", 56), (_layout, Seen.Count));
        Assert.All(Seen, trial => Assert.Equal([trial.X, -trial.X], trial.Row));
    }

    [Rule(Slot.Motion, typeof(WatchingRule))]
    internal sealed class WatchingAttribute : ComponentAttribute;

    internal readonly struct WatchingRule : IOperator
    {
        public int Propose(Swarm swarm)
        {
            for (int trial = 0; trial < swarm.Count; trial++)
            {
                swarm.DrawTrial(trial);
            }

            return swarm.Count;
        }

        public void Absorb(Swarm swarm, int count)
        {
            _layout = string.Join(' ', Enumerable.Range(0, swarm.Constraints.Count).Select(k =>
                swarm.Constraints.IsPrecondition(k) ? "pre"
                : swarm.Constraints.ToleranceOf(k) is { } tolerance ? FormattableString.Invariant($"={tolerance}")
                : "<="));
            Seen.AddRange(Enumerable.Range(0, count)
                .Select(trial => (swarm.Trial(trial)[0], swarm.TrialConstraints(trial).ToArray())));
        }
    }

    [Solver(Dimension = 1, Agents = 8), Bounds(0, 1), ClassicGsa, Watching]
    private sealed partial class Watched
    {
        [Constraint] private static double Positive(ReadOnlySpan<double> x) => -x[0];
    }

    [Solver(Dimension = 1, Agents = 8), Bounds(0, 1), ClassicGsa, Watching]
    private sealed partial class Bare;
}
