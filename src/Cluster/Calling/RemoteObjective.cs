using System.Globalization;
using Gsa.Gen.Cluster.Working;

namespace Gsa.Gen.Cluster.Calling;

/// <summary>The cluster as an asynchronous objective: sends each point to a worker, and again if it is lost.</summary>
internal sealed class RemoteObjective : IDisposable
{
    private readonly CancellationTokenSource _stopSearch = new();
    private readonly string _name;
    private readonly int _maxRetries;
    private readonly WorkerCalls _calls;
    private readonly WorkerPool _pool;

    public RemoteObjective(IClusterClient client, string name, ClusterSolveOptions options)
    {
        (_name, _maxRetries, _calls) = (name, options.MaxRetries, new WorkerCalls(client));
        var search = new WorkerSearch(client, _calls, name);
        _pool = new WorkerPool(options.MaxWaitForSilo, search.ExplainAbsence);
        _ = search.RunAsync(_pool, _stopSearch.Token);
    }

    public async Task<double> EvaluateAsync(ReadOnlyMemory<double> point, CancellationToken token)
    {
        for (int losses = 0; ;)
        {
            Worker worker = await _pool.TakePlaceAsync(token).ConfigureAwait(false);
            try
            {
                // Orleans tells the worker of a cancellation. The caller need not wait for a silo that may be dead.
                Reply reply = await _calls.EvaluateAsync(worker.Key, _name, point.ToArray(), token)
                    .WaitAsync(token).ConfigureAwait(false);
                if (reply.Outcome == Outcome.Evaluated)
                {
                    return reply.Value;
                }

                if (reply.Fault is { } fault)
                {
                    _pool.Fail(Threw(worker.Silo, point.ToArray(), fault));
                }
            }
            catch (Exception error)
            {
                token.ThrowIfCancellationRequested();
                if (++losses > _maxRetries)
                {
                    _pool.Fail(Lost(worker.Silo, point.ToArray(), losses, error));
                }

                _pool.Withdraw(worker);
            }
            finally
            {
                _pool.ReturnPlace(worker);
            }

            // A pool that has failed throws on the next turn, to this point and to all that have not yet been sent.
        }
    }

    public void Dispose()
    {
        _stopSearch.Cancel();
        _stopSearch.Dispose();
        _pool.Dispose();
    }

    private static string Text(double[] point) =>
        $"[{string.Join(", ", point.Select(coordinate => coordinate.ToString(CultureInfo.InvariantCulture)))}]";

    private ClusterSolveException Threw(SiloAddress silo, double[] point, Fault fault) =>
        new($"The objective '{_name}' threw on silo {silo} at {Text(point)}: {fault.FullText}")
        {
            Silo = silo,
            Point = point,
            RemoteType = fault.Type,
            RemoteMessage = fault.Message,
            RemoteStackTrace = fault.StackTrace,
        };

    private ClusterSolveException Lost(SiloAddress silo, double[] point, int losses, Exception cause) =>
        new($"The evaluation of '{_name}' at {Text(point)} was lost {losses} time(s), last with silo {silo}.", cause)
        {
            Silo = silo,
            Point = point,
        };
}
