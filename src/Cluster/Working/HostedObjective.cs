using System.Diagnostics.CodeAnalysis;

namespace Gsa.Gen.Cluster.Working;

/// <summary>An objective on its silo, kept within its concurrency limit and off Orleans' threads.</summary>
[SuppressMessage("Design", "CA1001", Justification = "The semaphore holds no handle, and evaluations may outlive the silo.")]
internal sealed class HostedObjective(
    string name, int limit, Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> objective)
{
    // Long enough for callers to take turns, and short enough for the point to find an idle silo.
    private static readonly TimeSpan LongestWaitForPlace = TimeSpan.FromMilliseconds(250);

    private readonly SemaphoreSlim _places = new(limit);

    public string Name => name;

    public int Limit => limit;

    public async Task<Reply> EvaluateAsync(double[] point, CancellationToken token)
    {
        if (!await _places.WaitAsync(LongestWaitForPlace, token).ConfigureAwait(false))
        {
            return new Reply(Outcome.Busy);
        }

        try
        {
            // Orleans runs on the thread pool, which objectives that block would starve.
            double value = await Task.Factory
                .StartNew(() => objective(point, token), token, TaskCreationOptions.LongRunning, TaskScheduler.Default)
                .Unwrap().ConfigureAwait(false);

            // An objective that was told to stop may have returned anything.
            token.ThrowIfCancellationRequested();
            return new Reply(Outcome.Evaluated, value);
        }
        catch (Exception error)
        {
            token.ThrowIfCancellationRequested();
            var fault = new Fault(error.GetType().FullName, error.Message, error.StackTrace, error.ToString());
            return new Reply(Outcome.Threw, Fault: fault);
        }
        finally
        {
            _places.Release();
        }
    }
}
