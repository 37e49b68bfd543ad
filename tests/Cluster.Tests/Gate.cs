namespace Gsa.Gen.Tests;

/// <summary>An objective that holds its evaluations until it is opened, and counts them.</summary>
internal sealed class Gate
{
    private readonly TaskCompletionSource _opened = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private int _entered;
    private int _cancelled;

    public int Entered => Volatile.Read(ref _entered);

    public int Cancelled => Volatile.Read(ref _cancelled);

    public static Gate Opened()
    {
        var gate = new Gate();
        gate.Open();
        return gate;
    }

    public static async Task UntilAsync(Func<bool> condition)
    {
        using var patience = new CancellationTokenSource(LocalCluster.Patience);
        while (!condition())
        {
            await Task.Delay(10, patience.Token);
        }
    }

    public void Open() => _opened.SetResult();

    public Action<ISiloBuilder> OnSilo(int limit) => silo => silo.AddObjective("f", limit, EvaluateAsync);

    public async Task<double> EvaluateAsync(ReadOnlyMemory<double> x, CancellationToken token)
    {
        Interlocked.Increment(ref _entered);
        try
        {
            await _opened.Task.WaitAsync(token);
            return Functions.Skewed(x.Span);
        }
        catch (OperationCanceledException)
        {
            Interlocked.Increment(ref _cancelled);
            throw;
        }
    }
}
