using System.Numerics;
using AsyncObjective = System.Func<
    System.ReadOnlyMemory<double>, System.Memory<double>, System.Threading.CancellationToken,
    System.Threading.Tasks.Task<double>>;

namespace Gsa.Gen.Running;

/// <summary>Drives a run with an asynchronous objective, asking for a batch and telling its values as they arrive.</summary>
internal sealed class AsyncEvaluation
{
    private readonly Run _run;
    private readonly AsyncObjective _objective;
    private readonly CancellationToken _token;
    private readonly Lock _constraintLock = new();
    private int _taken;
    private volatile bool _hasFailed;

    private AsyncEvaluation(Run run, AsyncObjective objective, CancellationToken token) =>
        (_run, _objective, _token) = (run, objective, token);

    /// <summary>Lets an objective with no constraint outputs take the same path.</summary>
    public static AsyncObjective WithoutOutputs(Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> objective) =>
        (x, _, token) => objective(x, token);

    /// <summary>Lets an objective that returns another type of number take the same path.</summary>
    public static AsyncObjective InDoubles<TNumber>(
        Func<ReadOnlyMemory<double>, Memory<double>, CancellationToken, Task<TNumber>> objective)
        where TNumber : INumber<TNumber> =>
        objective as AsyncObjective
        ?? (async (x, outputs, token) => double.CreateChecked(await objective(x, outputs, token).ConfigureAwait(false)));

    /// <summary>Runs up to this many iterations, and returns whether there is more to do.</summary>
    public static async Task<bool> StepAsync(Run run, AsyncObjective objective, OutputsGiven given, long iterations)
    {
        run.RequireAbleToStep(given);
        Interruption interruption = run.Interruption;
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(interruption.Token);
        if (interruption.Limit - interruption.Elapsed is { TotalMilliseconds: < int.MaxValue } left)
        {
            stop.CancelAfter(left > TimeSpan.Zero ? left : TimeSpan.Zero);
        }

        var evaluation = new AsyncEvaluation(run, objective, stop.Token);
        for (long start = run.EndedIterations; run.StopReason == StopReason.None && run.EndedIterations - start < iterations;)
        {
            Batch batch = run.OpenBatch();
            evaluation._taken = 0;
            IEnumerable<int> workers = Enumerable.Range(0, Math.Min(run.Threads, batch.Count));
            await Task.WhenAll(workers.Select(_ => evaluation.WorkAsync(batch))).ConfigureAwait(false);

            // The token's timer can run a little ahead of the run's own clock.
            bool isOutOfTime = stop.IsCancellationRequested && !interruption.Token.IsCancellationRequested;
            run.CloseBatch(isOutOfTime ? StopReason.TimeLimit : null);
        }

        return run.StopReason == StopReason.None;
    }

    private async Task WorkAsync(Batch batch)
    {
        int index;
        while (!_hasFailed && !_token.IsCancellationRequested && _run.Interruption.Reason == StopReason.None
            && (index = Interlocked.Increment(ref _taken) - 1) < batch.Count)
        {
            if (batch.IsEvaluated[index])
            {
                continue;
            }

            try
            {
                lock (_constraintLock)
                {
                    if (!batch.Admit(batch.Constraints.Methods, index))
                    {
                        continue;
                    }
                }

                Memory<double> outputs = batch.BlankOutputs(index);
                double value = await _objective(batch.Point(index), outputs, _token).ConfigureAwait(false);
                lock (_constraintLock)
                {
                    batch.Finish(index, value, outputs.Span);
                }
            }
            catch (OperationCanceledException) when (_token.IsCancellationRequested)
            {
                return;
            }
            catch
            {
                _hasFailed = true;
                throw;
            }
        }
    }
}
