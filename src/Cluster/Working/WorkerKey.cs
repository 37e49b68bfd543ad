namespace Gsa.Gen.Cluster.Working;

/// <summary>The key of a worker grain, which names the silo that it belongs on.</summary>
internal static class WorkerKey
{
    /// <summary>A gateway remembers where it first placed a key, even if wrongly, so each new attempt needs its own.</summary>
    public static string NewFor(SiloAddress silo) => $"{silo.ToParsableString()}/{Guid.NewGuid():N}";

    public static SiloAddress SiloOf(string key) => SiloAddress.FromParsableString(key[..key.LastIndexOf('/')]);
}
