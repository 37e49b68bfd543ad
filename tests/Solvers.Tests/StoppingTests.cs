using System.Diagnostics;

namespace Gsa.Gen.Tests;

/// <summary>Deadlines, cancellation and stalls. These count evaluations; none asserts how long anything took.</summary>
public class StoppingTests
{
    private static readonly SolveOptions Endless = Catalogue.Box with { MaxEvaluations = 1L << 50 };

    public static TheoryData<string> Solvers => Catalogue.Names;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public void No_slow_evaluation_starts_after_the_time_limit(int threads)
    {
        int calls = 0;
        var result = new Catalogue.Classic().Solve(
            x =>
            {
                Interlocked.Increment(ref calls);
                Thread.Sleep(200);
                return x[0];
            },
            Endless with { TimeLimit = TimeSpan.FromMilliseconds(500), MaxDegreeOfParallelism = threads });
        Assert.Equal((StopReason.TimeLimit, calls), (result.StopReason, result.Evaluations));
        Assert.InRange(calls, 0, 3 * threads);
    }

    [Fact]
    public void Nor_when_fast_evaluations_suddenly_turn_slow()
    {
        var clock = Stopwatch.StartNew();
        int slowCalls = 0;
        var result = new Catalogue.Classic().Solve(
            x =>
            {
                if (clock.ElapsedMilliseconds > 300)
                {
                    slowCalls++;
                    Thread.Sleep(1000);
                }

                return x[0];
            },
            Endless with { TimeLimit = TimeSpan.FromMilliseconds(400) });
        Assert.Equal(StopReason.TimeLimit, result.StopReason);
        Assert.InRange(slowCalls, 0, 3);
    }

    [Fact]
    public void With_only_a_time_limit_the_schedules_follow_the_clock()
    {
        TimeSpan limit = TimeSpan.FromSeconds(1);
        var solver = new Catalogue.Classic();
        List<(double Earliest, double Progress)> moves = [];
        TimeSpan previous = TimeSpan.Zero, beforeThat = TimeSpan.Zero;
        var clock = new Stopwatch();
        solver.Start(Catalogue.Box with
        {
            MaxEvaluations = null,
            TimeLimit = limit,
            Observer = progress =>
            {
                // This move's G was set after the last iteration's evaluations, which began after the one before was seen.
                moves.AddRange(progress.Iterations > 2 ? [(beforeThat / limit, Math.Log(100 / progress.Gravity[0]) / 20)] : []);
                (beforeThat, previous) = (previous, clock.Elapsed);
            },
        });
        clock.Start();

        Assert.Equal(StopReason.TimeLimit, solver.Finish(Functions.Skewed).StopReason);
        Assert.All(moves, move => Assert.InRange(move.Progress, move.Earliest - 0.02, 1));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void Every_solver_runs_on_a_time_limit_alone(string name)
    {
        SolveOptions options =
            Catalogue.Box with { MaxEvaluations = null, TimeLimit = TimeSpan.FromMinutes(10), InitialGuess = [9, 9, 9] };
        SolveResult<Coordinates> result = Catalogue.Create(name).Run(x => x[0], options with { StallEvaluations = 5000 });
        Assert.Equal(StopReason.Stalled, result.StopReason);
        Assert.InRange(result.Value, 1, 9);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Slow_evaluations_that_are_told_get_a_swarm_that_the_time_can_pay_for(bool reloads)
    {
        ISolver solver = new Catalogue.AutoSwarm();
        solver.Start(Catalogue.Box with { MaxEvaluations = null, TimeLimit = TimeSpan.FromSeconds(20) });
        int points;
        while ((points = solver.Ask().Length / 3) == 1)
        {
            if (reloads)
            {
                solver.Load(new MemoryStream(CheckpointTests.Save(solver)));
            }

            Thread.Sleep(50);
            solver.Tell([0]);
        }

        // At most 400 evaluations fit, and the swarm is the square root of that, in whole vectors; with no timing it would be 80.
        Assert.InRange(points, 2, 24);
    }

    [Fact]
    public void A_time_limit_is_tested_in_Tell()
    {
        var solver = new Catalogue.Classic();
        solver.Start(Endless with { TimeLimit = TimeSpan.FromSeconds(1) });
        double[] values = new double[solver.Ask().Length / 3];
        Thread.Sleep(1100);
        solver.Tell(values);
        Assert.Equal((StopReason.TimeLimit, 50), (solver.Best.StopReason, solver.Best.Evaluations));
    }

    [Theory, MemberData(nameof(Solvers))]
    public void Cancellation_stops_before_the_next_evaluation(string name)
    {
        using var cancellation = new CancellationTokenSource();
        int calls = 0;
        SolveResult<Coordinates> result = Catalogue.Create(name).Run(
            _ =>
            {
                if (++calls == 333)
                {
                    cancellation.Cancel();
                }

                return -calls;
            },
            Endless with { CancellationToken = cancellation.Token });
        Assert.Equal((StopReason.Cancelled, 333, -333), (result.StopReason, result.Evaluations, result.Value));
    }

    [Theory]
    [InlineData(StopReason.Cancelled)]
    [InlineData(StopReason.TimeLimit)]
    public async Task An_asynchronous_objective_is_told_to_stop(StopReason reason)
    {
        using var cancellation = new CancellationTokenSource();
        int calls = 0;
        var result = await new Catalogue.Classic().SolveAsync(
            async (_, token) =>
            {
                if (++calls == 5)
                {
                    cancellation.CancelAfter(reason == StopReason.Cancelled ? 1 : -1);
                    await Task.Delay(Timeout.Infinite, token);
                }

                return -calls;
            },
            Endless with
            {
                CancellationToken = cancellation.Token,
                TimeLimit = TimeSpan.FromSeconds(reason == StopReason.Cancelled ? 600 : 2),
            });
        Assert.Equal((reason, 4, -4), (result.StopReason, result.Evaluations, result.Value));
    }

    [Fact]
    public void A_run_that_is_over_before_it_starts_evaluates_nothing()
    {
        var solver = new Catalogue.Auto();
        Assert.Equal(
            StopReason.TimeLimit,
            solver.Solve(_ => throw new FormatException(), Endless with { TimeLimit = TimeSpan.Zero }).StopReason);
        solver.Start(Endless with { CancellationToken = new CancellationToken(canceled: true) });
        Assert.Equal((true, StopReason.Cancelled, double.NaN), (solver.IsFinished, solver.Best.StopReason, solver.Best.Value));
    }

    [Fact]
    public void A_stall_ends_the_run_with_the_batch_in_which_it_is_reached()
    {
        int calls = 0;
        var result = new Catalogue.Classic().Solve(_ => -Math.Min(++calls, 120), Endless with { StallEvaluations = 100 });
        Assert.Equal((StopReason.Stalled, 250), (result.StopReason, result.Evaluations));
    }
}
