namespace Gsa.Gen.Running;

/// <summary>Drives a run with an asynchronous objective, asking for a batch and telling its values as they arrive.</summary>
internal sealed class AsyncEvaluation
{
    private readonly Run _run;
    private readonly Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> _objective;
    private readonly CancellationToken _token;
    private readonly Lock _constraintLock = new();
    private int _taken;
    private volatile bool _hasFailed;

    private AsyncEvaluation(Run run, Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> objective, CancellationToken token) =>
        (_run, _objective, _token) = (run, objective, token);

    public static async Task CompleteAsync(
        Run run, Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> objective, SolveOptions options)
    {
        run.Start(options);
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(options.CancellationToken);
        if (run.Interruption.Limit is { TotalMilliseconds: < int.MaxValue } limit)
        {
            stop.CancelAfter(limit);
        }

        var evaluation = new AsyncEvaluation(run, objective, stop.Token);
        while (run.StopReason == StopReason.None)
        {
            Batch batch = run.OpenBatch();
            evaluation._taken = 0;
            IEnumerable<int> workers = Enumerable.Range(0, Math.Min(run.Threads, batch.Count));
            await Task.WhenAll(workers.Select(_ => evaluation.WorkAsync(batch))).ConfigureAwait(false);

            // The token's timer can run a little ahead of the run's own clock.
            run.CloseBatch(stop.IsCancellationRequested && !options.CancellationToken.IsCancellationRequested ? StopReason.TimeLimit : null);
        }
    }

    private async Task WorkAsync(Batch batch)
    {
        int index;
        while (!_hasFailed && !_token.IsCancellationRequested && _run.Interruption.Reason == StopReason.None
            && (index = Interlocked.Increment(ref _taken) - 1) < batch.Count)
        {
            try
            {
                batch.Values[index] = await _objective(batch.Point(index), _token).ConfigureAwait(false);
                lock (_constraintLock)
                {
                    batch.Violations[index] = batch.AddViolations(0, batch.Point(index).Span);
                }

                batch.IsEvaluated[index] = true;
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
