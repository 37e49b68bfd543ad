using System.Runtime.ExceptionServices;

namespace Gsa.Gen.Running;

/// <summary>Calls an objective on a batch. It is inlined into the class that derives from this one.</summary>
internal abstract class Evaluator
{
    public abstract OutputsGiven Gives { get; }

    /// <summary>Evaluates the points that have no value yet, until all have one or the run is interrupted.</summary>
    public void Evaluate(Batch batch, Interruption interruption, int threads)
    {
        if (threads > 1 && PointsPerCall(batch, threads) is var perCall && batch.Count > perCall)
        {
            EvaluateInParallel(batch, interruption, Math.Min(threads, batch.Count), perCall);
        }
        else
        {
            Evaluate(batch, 0, batch.Count, interruption.CanHappen ? interruption : null, worker: 0);
        }
    }

    /// <summary>Evaluates a range that starts at a multiple of <see cref="PointsPerCall"/>.</summary>
    public abstract void Evaluate(Batch batch, int first, int end, Interruption? interruption, int worker);

    /// <summary>The points that a thread takes at a time.</summary>
    protected abstract int PointsPerCall(Batch batch, int threads);

    /// <summary>Makes room for this many workers to evaluate at once.</summary>
    protected virtual void Prepare(int workers)
    {
    }

    /// <summary>More workers than cores means an objective that waits, for which the pool would add threads too slowly.</summary>
    private static void RunWorkers(int workers, Action<int> work)
    {
        if (workers <= Environment.ProcessorCount)
        {
            Parallel.For(0, workers, work);
            return;
        }

        Task.WaitAll(Enumerable.Range(0, workers).Select(worker => Task.Factory.StartNew(
            () => work(worker), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default)));
    }

    private void EvaluateInParallel(Batch batch, Interruption interruption, int threads, int perCall)
    {
        Prepare(threads);
        int taken = 0;
        ExceptionDispatchInfo? failure = null;
        RunWorkers(threads, worker =>
        {
            try
            {
                int first;
                while (Volatile.Read(ref failure) is null && interruption.Reason == StopReason.None
                    && (first = Interlocked.Add(ref taken, perCall) - perCall) < batch.Count)
                {
                    Evaluate(batch, first, Math.Min(first + perCall, batch.Count), interruption: null, worker);
                }
            }
            catch (Exception exception)
            {
                // Kept from Parallel, which would wrap it in an AggregateException.
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(exception), null);
            }
        });
        failure?.Throw();
    }
}
