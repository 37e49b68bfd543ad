using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>Stepping, ask and tell, threads, asynchronous objectives and observers, all on the one loop.</summary>
public partial class EmbeddingTests
{
    private static readonly Func<ReadOnlySpan<double>, double> Objective =
        x => Math.Sqrt(Functions.Skewed([x[0] - 20, x[1] - 20, x[2] - 20]));

    public static TheoryData<string> Solvers => Catalogue.Names;

    [Theory, MemberData(nameof(Solvers))]
    public async Task Every_way_to_solve_gives_the_same_bits(string name)
    {
        ISolver solver = Catalogue.Create(name);
        SolveOptions options = Catalogue.Box with { Constraints = [RuntimeConstraint.EqualToZero(x => x[0] - x[1], 0.5)] };
        string expected = solver.Run(Objective, options).Bits();

        _ = ((dynamic)solver).Solve(Objective, options);
        Assert.Equal(expected, solver.Best.Bits());
        foreach (int threads in new[] { 2, 5, -1 })
        {
            Assert.Equal(expected, solver.Run(Objective, options with { MaxDegreeOfParallelism = threads }).Bits());
        }

        foreach (bool tellsConstraints in new[] { false, true })
        {
            for (solver.Start(options); !solver.IsFinished;)
            {
                double[] points = solver.Ask().ToArray();
                solver.Tell(Objective.Values(points), tellsConstraints ? [.. points.Chunk(3).Select(x => x[0] - x[1])] : []);
            }

            Assert.Equal(expected, solver.Best.Bits());
        }

        Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> later = async (x, _) =>
        {
            await Task.Yield();
            return Objective(x.Span);
        };
        await (Task)((dynamic)solver).SolveAsync(later, options with { MaxDegreeOfParallelism = 3 });
        Assert.Equal(expected, solver.Best.Bits());
    }

    [Fact]
    public void A_lane_objective_gives_the_same_bits_on_threads()
    {
        var options = new SolveOptions { Seed = 1, MaxEvaluations = 2001 };
        Assert.Equal(new Lanes().Solve(options), new Lanes().Solve(options with { MaxDegreeOfParallelism = 3 }));
    }

    [Fact]
    public void Constraint_values_can_be_told_to_a_solver_that_has_none()
    {
        var solver = new Catalogue.Auto();
        for (solver.Start(Catalogue.Box); !solver.IsFinished;)
        {
            double[][] points = [.. solver.Ask().ToArray().Chunk(3)];
            solver.Tell([.. points.Select(x => x.Sum())], [.. points.SelectMany(x => new[] { 10 - x[0], 20 - x[1] })]);
        }

        Assert.InRange(solver.Best.Value, 33, 33.01);
    }

    [Theory]
    [InlineData(2, 0)]
    [InlineData(2, 1)]
    [InlineData(0, 1)]
    public void The_number_of_told_constraint_values_cannot_change(int first, int later)
    {
        var solver = new Catalogue.Classic();
        solver.Start(Catalogue.Box);
        solver.Tell(Objective.Values(solver.Ask()), new double[50 * first]);
        double[] values = Objective.Values(solver.Ask());
        Assert.Contains(
            $"give {first} for each",
            Assert.Throws<ArgumentException>(() => solver.Tell(values, new double[50 * later])).Message);
        solver.Tell(values, new double[50 * first]);
        Assert.Equal(first > 0, Record.Exception(() => solver.Step(Objective)) is InvalidOperationException);
    }

    [Fact]
    public void More_threads_than_cores_all_run_at_once()
    {
        int threads = Math.Min(50, Environment.ProcessorCount + 20), calls = 0, onThePool = 0;
        using var barrier = new Barrier(threads);
        new Catalogue.Classic().Solve(
            x =>
            {
                Interlocked.Add(ref onThePool, Thread.CurrentThread.IsThreadPoolThread ? 1 : 0);
                Assert.True(Interlocked.Increment(ref calls) > threads || barrier.SignalAndWait(TimeSpan.FromMinutes(1)));
                return x[0];
            },
            Catalogue.Box with { MaxEvaluations = 50, MaxDegreeOfParallelism = threads });
        Assert.Equal(threads > Environment.ProcessorCount, onThePool == 0);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_exception_from_a_constraint_or_the_observer_leaves_the_run_able_to_go_on(bool inObserver)
    {
        var thrown = new FormatException();
        int callsLeft = -1;
        double Check(double value) => --callsLeft == 0 ? throw thrown : value;
        SolveOptions options = Catalogue.Box with
        {
            Constraints = [RuntimeConstraint.AtMostZero(x => inObserver ? 30 - x[0] : Check(30 - x[0]))],
            Observer = inObserver ? _ => Check(0) : null,
        };
        ISolver solver = new Catalogue.Auto();
        string expected = solver.Run(Objective, options).Bits();

        callsLeft = 70;
        Assert.Same(thrown, Assert.Throws<FormatException>(() => solver.Run(Objective, options)));
        Assert.Equal(expected, solver.Finish(Objective).Bits());
    }

    [Theory, MemberData(nameof(Solvers))]
    public void Stepping_asking_observing_and_a_deadline_allocate_nothing(string name)
    {
        ISolver solver = Catalogue.Create(name);
        double[] values = new double[600];
        double spread = 0;
        SolveOptions options =
            Catalogue.Box with { TimeLimit = TimeSpan.FromHours(1), Observer = progress => spread += progress.Spread };
        Assert.Equal(0, Allocation.AfterFirstCall(() =>
        {
            for (solver.Start(options); solver.Step(Objective);)
            {
                solver.Tell(values.AsSpan(0, solver.Ask().Length / 3));
            }
        }));
        Assert.True(spread > 0);
    }

    [Fact]
    public void Restarting_from_the_last_answer_allocates_nothing_and_never_loses_it()
    {
        var solver = new Lanes();
        double[] guess = [9, 9, 9];
        double last = double.PositiveInfinity;
        bool neverWorse = true;
        Assert.Equal(0, Allocation.AfterFirstCall(() =>
        {
            for (solver.Start(new SolveOptions { MaxEvaluations = 20, InitialGuess = guess }); solver.Step();)
            {
                neverWorse &= solver.Best.Value <= last;
            }

            solver.Best.Position.CopyTo(guess);
            last = solver.Best.Value;
        }));
        Assert.True(neverWorse);
    }

    [Fact]
    public void Threads_really_overlap_and_an_exception_on_one_is_not_wrapped()
    {
        using var barrier = new Barrier(2);
        var solver = new Catalogue.Classic();
        var thrown = new FormatException();
        int calls = 0;

        Assert.Same(thrown, Assert.Throws<FormatException>(() => solver.Solve(
            x =>
            {
                int call = Interlocked.Increment(ref calls);
                Assert.True(call > 2 || barrier.SignalAndWait(TimeSpan.FromMinutes(1)));
                return call == 20 ? throw thrown : -call;
            },
            Catalogue.Box with { MaxDegreeOfParallelism = 2 })));

        Assert.Equal((calls - 1, calls == 20 ? -19 : -calls), (solver.Best.Evaluations, solver.Best.Value));
    }

    [Fact]
    public async Task Asynchronous_calls_reach_their_limit_and_never_pass_it()
    {
        var allUnderWay = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        int underWay = 0, excess = 0;
        await new Catalogue.Classic().SolveAsync(
            async (x, token) =>
            {
                int now = Interlocked.Increment(ref underWay);
                excess += now > 7 ? 1 : 0;
                _ = now == 7 && allUnderWay.TrySetResult();
                await allUnderWay.Task.WaitAsync(TimeSpan.FromMinutes(1), token);
                await Task.Yield();
                Interlocked.Decrement(ref underWay);
                return x.Span[0];
            },
            Catalogue.Box with { MaxDegreeOfParallelism = 7 });
        Assert.Equal((0, 0), (underWay, excess));
    }

    [Fact]
    public void The_observer_sees_each_iteration()
    {
        List<(long Iteration, long Evaluations, double Best, double Spread, double G, double Alpha)> history = [];
        List<double[]> evaluated = [];
        double[] position = new double[3];
        var result = new Catalogue.Classic().Solve(
            x =>
            {
                evaluated.Add(x.ToArray());
                return Objective(x);
            },
            Catalogue.Box with
            {
                Observer = progress =>
                {
                    progress.CopyPosition(49, position);
                    Assert.Equal(evaluated[^1], position);
                    Assert.Equal(progress.BestValue, Objective(progress.BestPosition));
                    history.Add((
                        progress.Iterations,
                        progress.Evaluations,
                        progress.BestValue,
                        progress.Spread,
                        progress.Gravity[0],
                        progress.Alpha[0]));
                },
            });

        Assert.Equal(
            Enumerable.Range(1, 60).Select(t => ((long)t, 50L * t)), history.Select(row => (row.Iteration, row.Evaluations)));
        Assert.Equal(result.Value, history[^1].Best);
        Assert.Equal((double.NaN, 20), (history[0].G, history[30].Alpha));
        Assert.Equal(100 * Math.Exp(-10), history[30].G, 1e-15);

        // A uniform swarm has a deviation of 1 / √12 of the range.
        Assert.Equal(0.289, history[0].Spread, 0.04);
        Assert.True(history[^1].Spread < history[0].Spread / 2);
    }

    [Solver(Dimension = 3), Bounds(-10, 10)]
    private sealed partial class Lanes
    {
        [Minimize] private static Vector<double> Cost(ReadOnlySpan<Vector<double>> x) => Functions.Sphere(x);
    }
}
