using Gsa.Gen.Cluster.Working;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;
using Orleans.Configuration;
using Orleans.Runtime.Placement;

namespace Gsa.Gen.Cluster.Calling;

/// <summary>The calls to a chosen silo.</summary>
internal sealed class WorkerCalls(IClusterClient client)
{
    // Orleans' own heartbeat follows the worker's timeout, but it is the caller's that expires. A caller may be a silo.
    private readonly TimeSpan _heartbeat =
        new[] { ResponseTimeout<ClientMessagingOptions>(client), ResponseTimeout<SiloMessagingOptions>(client) }.Min() / 4;

    public async Task<Dictionary<string, int>> GetLimitsAsync(string key) =>
        await AimAt(key).GetLimitsAsync().ConfigureAwait(false);

    public async Task<Reply> EvaluateAsync(string key, string objective, double[] point, CancellationToken token)
    {
        await foreach (Reply reply in AimAt(key).EvaluateAsync(objective, point, _heartbeat, token).ConfigureAwait(false))
        {
            if (reply.Outcome != Outcome.Running)
            {
                return reply;
            }
        }

        throw new SiloUnavailableException($"Silo {WorkerKey.SiloOf(key)} ended the evaluation with no value.");
    }

    private static TimeSpan ResponseTimeout<TOptions>(IClusterClient client)
        where TOptions : MessagingOptions =>
        client.ServiceProvider.GetRequiredService<IOptions<TOptions>>().Value.ResponseTimeout;

    /// <summary>The hint lasts until the async method that called this one returns.</summary>
    private IWorkerGrain AimAt(string key)
    {
        RequestContext.Set(IPlacementDirector.PlacementHintKey, WorkerKey.SiloOf(key));
        return client.GetGrain<IWorkerGrain>(key);
    }
}
