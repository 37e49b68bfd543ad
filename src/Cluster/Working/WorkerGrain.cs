using System.Runtime.CompilerServices;
using Orleans.Concurrency;
using Orleans.Placement;
using Orleans.Runtime.Placement;

namespace Gsa.Gen.Cluster.Working;

// Workers use WorkerPlacement. For other silos the strategy is named, because their default might ignore placement hints.
[GrainType(TypeName), RandomPlacement, Immovable, Reentrant]
internal sealed class WorkerGrain(IEnumerable<HostedObjective> objectives, ILocalSiloDetails silo) : Grain, IWorkerGrain
{
    public const string TypeName = "gsa-gen-worker";

    public Task<Dictionary<string, int>> GetLimitsAsync()
    {
        RequireOwnSilo();
        return Task.FromResult(objectives.ToDictionary(hosted => hosted.Name, hosted => hosted.Limit));
    }

    public async IAsyncEnumerable<Reply> EvaluateAsync(
        string objective, double[] point, TimeSpan heartbeat, [EnumeratorCancellation] CancellationToken token)
    {
        RequireOwnSilo();

        // The hint would otherwise place any grains that the objective calls.
        RequestContext.Remove(IPlacementDirector.PlacementHintKey);
        Task<Reply> evaluation = objectives.Single(hosted => hosted.Name == objective).EvaluateAsync(point, token);
        while (true)
        {
            await ((Task)evaluation).WaitAsync(heartbeat, token)
                .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing | ConfigureAwaitOptions.ContinueOnCapturedContext);
            token.ThrowIfCancellationRequested();
            if (evaluation.IsCompleted)
            {
                yield return await evaluation;
                yield break;
            }

            yield return new Reply(Outcome.Running);
        }
    }

    /// <summary>Orleans places the grain elsewhere if its silo is gone, not yet known to all, or without this package.</summary>
    private void RequireOwnSilo()
    {
        SiloAddress own = WorkerKey.SiloOf(this.GetPrimaryKeyString());
        if (!own.Equals(silo.SiloAddress))
        {
            DeactivateOnIdle();
            throw new SiloUnavailableException($"Silo {own} is away, or does not have Gsa.Gen.Orleans.");
        }
    }
}
