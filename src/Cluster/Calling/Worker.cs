namespace Gsa.Gen.Cluster.Calling;

/// <summary>A silo that has the objective, from when it answers until a call to it fails or it leaves.</summary>
internal sealed class Worker(SiloAddress silo, string key, int limit)
{
    public SiloAddress Silo => silo;

    public string Key => key;

    public int FreePlaces { get; set; } = limit;

    public TaskCompletionSource Withdrawn { get; } = new(TaskCreationOptions.RunContinuationsAsynchronously);
}
