using Gsa.Gen.Cluster.Working;

namespace Gsa.Gen.Cluster.Calling;

/// <summary>Follows Orleans' membership, and keeps a pool filled with the silos that have an objective.</summary>
internal sealed class WorkerSearch(IClusterClient client, WorkerCalls calls, string objective)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private readonly Dictionary<SiloAddress, Member> _members = [];
    private bool _wasEverFound;
    private Exception? _lastError;

    /// <summary>Runs until it is cancelled.</summary>
    public async Task RunAsync(WorkerPool pool, CancellationToken stop)
    {
        while (!stop.IsCancellationRequested)
        {
            try
            {
                Dictionary<SiloAddress, SiloStatus> active =
                    await client.GetGrain<IManagementGrain>(0).GetHosts(onlyActive: true, stop).ConfigureAwait(false);
                Follow(active.Keys, pool);
            }
            catch (Exception error)
            {
                // The management grain can be lost with a silo too. The known workers carry on meanwhile.
                _lastError = error;
            }

            await Task.Delay(Interval, stop).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        Follow([], pool);
    }

    public ClusterSolveException ExplainAbsence()
    {
        lock (_lock)
        {
            string[][] answers = [.. _members.Values.Select(member => member.OtherObjectives).OfType<string[]>()];
            string[] names = [.. answers.SelectMany(answer => answer).Distinct().Order().Select(name => $"'{name}'")];
            string offer = names.Length > 0 ? string.Join(", ", names) : "no objective";
            string others = answers.Length > 0 ? $"The silos that answered offer {offer}." : "No silo answers.";
            return new ClusterSolveException($"No silo with the objective '{objective}' can be reached. {others}", _lastError);
        }
    }

    private void Follow(ICollection<SiloAddress> active, WorkerPool pool)
    {
        lock (_lock)
        {
            foreach (SiloAddress silo in _members.Keys.Except(active).ToArray())
            {
                _members[silo].Left.SetResult();
                _members.Remove(silo);
            }

            foreach (SiloAddress silo in active.Except(_members.Keys).ToArray())
            {
                Member member = _members[silo] = new Member();

                // Each on its own, so that a dead silo's timeout delays no other.
                _ = Task.Run(() => WatchAsync(silo, member, pool));
            }
        }
    }

    /// <summary>Puts the silo in the pool whenever it answers, until it leaves the cluster.</summary>
    private async Task WatchAsync(SiloAddress silo, Member member, WorkerPool pool)
    {
        while (!member.Left.Task.IsCompleted)
        {
            try
            {
                string key = WorkerKey.NewFor(silo);
                Dictionary<string, int> limits = await calls.GetLimitsAsync(key).ConfigureAwait(false);
                if (!limits.TryGetValue(objective, out int limit))
                {
                    NoteLack(member, [.. limits.Keys], pool);
                    return;
                }

                _wasEverFound = true;
                var worker = new Worker(silo, key, limit);
                pool.Add(worker);
                await Task.WhenAny(worker.Withdrawn.Task, member.Left.Task).ConfigureAwait(false);
                pool.Withdraw(worker);
            }
            catch (Exception error)
            {
                _lastError = error;
            }

            await Task.Delay(Interval).ConfigureAwait(false);
        }
    }

    /// <summary>A name that the whole cluster denies from the start is most likely misspelt, and not worth a wait.</summary>
    private void NoteLack(Member member, string[] otherObjectives, WorkerPool pool)
    {
        lock (_lock)
        {
            member.OtherObjectives = otherObjectives;
            if (!_wasEverFound && _members.Values.All(other => other.OtherObjectives is not null))
            {
                pool.Fail(ExplainAbsence());
            }
        }
    }

    private sealed class Member
    {
        public TaskCompletionSource Left { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);

        /// <summary>What the silo offers instead, once it is known to lack the objective.</summary>
        public string[]? OtherObjectives { get; set; }
    }
}
