namespace Gsa.Gen.Cluster.Working;

/// <summary>A silo's objectives. The <see cref="WorkerKey"/> names that silo, as does each call's placement hint.</summary>
[Alias("Gsa.Gen.Worker")]
internal interface IWorkerGrain : IGrainWithStringKey
{
    /// <summary>The concurrency limit of each objective, by name.</summary>
    [Alias("GetLimits")]
    Task<Dictionary<string, int>> GetLimitsAsync();

    /// <summary>
    /// Replies <see cref="Outcome.Running"/> at every heartbeat, and then with how it ended. A stream, because the response
    /// timeout applies to each reply, and because Orleans cancels a stream whose caller has vanished.
    /// </summary>
    [Alias("Evaluate")]
    IAsyncEnumerable<Reply> EvaluateAsync(string objective, double[] point, TimeSpan heartbeat, CancellationToken token);
}
