using System.Text.Json;
using static Gsa.Gen.RuntimeConstraint;

namespace Gsa.Gen.Tests;

/// <summary>A vectorised solver keeps the run's contracts, however its batches are cut up.</summary>
public partial class VectorizedRunTests
{
    private static readonly SolveOptions Options = new() { Seed = 3, MaxEvaluations = 3000 };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    [InlineData(16)]
    public void Threads_change_nothing(int threads)
    {
        SolveOptions threaded = Options with { MaxDegreeOfParallelism = threads };
        Assert.Equal(Text(new ScalarPendulum().Solve(Options)), Text(new Pendulum().Solve(threaded)));
        Assert.Equal(Text(new Decay().Solve(Options)), Text(new Decay().Solve(threaded)));
    }

    [Fact]
    public void VectorMath_has_the_same_bits_for_a_lone_point_as_in_a_vector()
    {
        // A constraint of the options sends every point through the form for one.
        var alone = new Decay().Solve(Options with { Constraints = [AtMostZero(_ => -1)] });
        var admitted = new Decay().Solve(Options with { Constraints = [Precondition(_ => -1)] });
        Assert.Equal(Text(new Decay().Solve(Options)), Text(alone));
        Assert.Equal(Text(alone), Text(admitted));
    }

    [Fact]
    public void A_constraint_of_the_options_may_change_the_data_between_points()
    {
        (Pendulum vectors, ScalarPendulum scalars) = (new(), new());
        Assert.Equal(
            Text(scalars.Solve(Options with { Constraints = [AtMostZero(x => -(scalars.Damping = 1 + Math.Abs(x[0])))] })),
            Text(vectors.Solve(Options with { Constraints = [AtMostZero(x => -(vectors.Damping = 1 + Math.Abs(x[0])))] })));
    }

    [Fact]
    public void Data_that_changes_between_steps_is_seen()
    {
        (Pendulum vectors, ScalarPendulum scalars) = (new(), new());
        vectors.Start(Options);
        scalars.Start(Options);
        while (vectors.Step() & scalars.Step())
        {
            scalars.Damping = vectors.Damping *= 1.1;
        }

        Assert.Equal(Text(scalars.Best), Text(vectors.Best));
        Assert.NotEqual(Text(new Pendulum().Solve(Options)), Text(vectors.Best));
    }

    [Fact]
    public void A_run_goes_on_after_an_exception_in_the_middle_of_a_batch()
    {
        (Pendulum vectors, ScalarPendulum scalars) = (new() { Forbidden = 0.02 }, new() { Forbidden = 0.02 });
        Assert.Throws<FormatException>(() => scalars.Solve(Options));
        Assert.Contains(nameof(Swinging.Swing), Assert.Throws<FormatException>(() => vectors.Solve(Options)).StackTrace);
        Assert.Equal(Text(scalars.Best), Text(vectors.Best));

        vectors.Forbidden = 0;
        while (vectors.Step())
        {
        }

        Assert.Equal(Text(new ScalarPendulum().Solve(Options)), Text(vectors.Best));
    }

    [Fact]
    public void A_checkpoint_has_the_same_bytes()
    {
        (Pendulum vectors, ScalarPendulum scalars) = (new(), new());
        using MemoryStream first = new(), second = new();
        vectors.Solve(Options);
        scalars.Solve(Options);
        vectors.Save(first);
        scalars.Save(second);
        Assert.Equal(second.ToArray(), first.ToArray());
    }

    [Fact]
    public void Timing_both_ways_changes_nothing()
    {
        SolveOptions longer = Options with { MaxEvaluations = 30_000 };
        Assert.Equal(Text(new ScalarPendulum().Solve(longer)), Text(new TimedPendulum().Solve(longer)));
    }

    [Fact]
    public void A_time_limit_ends_the_run() => Assert.Equal(
        StopReason.TimeLimit,
        new Pendulum().Solve(new() { MaxEvaluations = int.MaxValue, TimeLimit = TimeSpan.FromMilliseconds(30) }).StopReason);

    [Fact]
    public void A_second_solve_allocates_nothing()
    {
        (Pendulum pendulum, Decay decay) = (new(), new());
        Assert.Equal(0, Allocation.AfterFirstCall(() => pendulum.Solve(Options)));
        Assert.Equal(0, Allocation.AfterFirstCall(() => decay.Solve(Options)));
    }

    private static string Text<TPosition>(SolveResult<TPosition> result)
        where TPosition : struct =>
        $"{result.Value:R} {result.Violation:R} {result.Evaluations} {JsonSerializer.Serialize(result.Position)}";

    internal abstract class Swinging
    {
        public double Damping { get; set; } = 0.1;

        public double Forbidden { get; set; }

        [Minimize]
        public double Swing(ReadOnlySpan<double> x, [Constraint] out double speed)
        {
            if (Math.Abs(x[0]) < Forbidden)
            {
                throw new FormatException();
            }

            Span<double> trail = stackalloc double[4];
            (double angle, speed) = (x[0], x[1]);
            for (int step = 0; step < 200; step++)
            {
                speed -= (angle / (1 + (x[2] * x[2])) / 20) + (Damping * speed / 20);
                trail[step % 4] = angle += speed / 20;
            }

            return (trail[0] * trail[0]) + (x[2] * x[2]);
        }

        [Constraint(Precondition = true)]
        public static double Inside(ReadOnlySpan<double> x) => x[0] + x[1] - 1;
    }

    [Solver(Dimension = 3, Vectorize = true), Bounds(-2, 2)]
    internal sealed partial class Pendulum : Swinging;

    [Solver(Dimension = 3), Bounds(-2, 2)]
    internal sealed partial class TimedPendulum : Swinging;

    [Solver(Dimension = 3, Vectorize = false), Bounds(-2, 2)]
    internal sealed partial class ScalarPendulum : Swinging;

    [Solver(Vectorize = true, VectorMath = true), Bounds(0.1, 3)]
    internal sealed partial class Decay
    {
        [Minimize]
        private static double Miss(double height, double rate, double power)
        {
            Span<double> misses = stackalloc double[20];
            double sum = 0;
            for (int time = 0; time < misses.Length; time++)
            {
                misses[time] = (height * Math.Exp(-rate * Math.Pow(time / 7.0, power))) - Math.Cos(time / 19.0);
                sum += Math.Pow(misses[time], 2);
            }

            return sum;
        }

        [Constraint(Precondition = true)]
        private static double Slow(double rate) => Math.Log(rate) - 0.9;
    }
}
