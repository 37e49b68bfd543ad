using System.Net;
using System.Net.NetworkInformation;
using ClusterSample;

namespace Gsa.Gen.Tests;

/// <summary>The sample's commands, each in a process of its own.</summary>
public class ProcessTests
{
    private static readonly string Sample = Repository.Program("samples/Cluster");

    [Fact]
    public async Task The_local_result_survives_killing_the_caller_and_then_a_silo()
    {
        Task<string> solvedLocally = Dotnet.RunAsync(Repository.Root, [Sample, "local"]);
        Ports first = Ports.FindFree();
        using var survivor = new ChildProcess(Sample, "worker", $"{first}", $"{first}");
        await WaitAsync(survivor, "Ready");
        AssertLoopbackOnly(first);

        using var checkpoint = new ScratchFile();
        string[] solve = ["solve", checkpoint.Path, $"{first}"];
        using (new ChildProcess(Sample, solve))
        {
            await Gate.UntilAsync(() => SavedEvaluations(checkpoint.Path) > 0);
        }

        Assert.InRange(SavedEvaluations(checkpoint.Path), 1, 199);
        survivor.DiscardOutput();
        using var victim = new ChildProcess(Sample, "worker", $"{Ports.FindFree()}", $"{first}");
        await WaitAsync(victim, "Ready");
        Task<string> resumed = Dotnet.RunAsync(Repository.Root, [Sample, .. solve]);
        await WaitAsync(victim, "Simulating");
        victim.Kill();

        // The sample prints doubles in full, so equal text means equal bits. Orleans may log the loss before that.
        string local = await solvedLocally;
        Assert.Matches(@"^1[\d.]* at 4[\d.]+ K, [\d.]+ bar\n$", local);
        Assert.Contains(local.TrimEnd(), (await resumed).Split('\n'));
    }

    private static Task WaitAsync(ChildProcess process, string line) =>
        process.WaitForLineAsync(line).WaitAsync(LocalCluster.Patience);

    private static void AssertLoopbackOnly(Ports ports) => Assert.Equal(
        [IPAddress.Loopback, IPAddress.Loopback],
        IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners()
            .Where(listener => listener.Port == ports.Silo || listener.Port == ports.Gateway)
            .Select(listener => listener.Address));

    private static long SavedEvaluations(string path)
    {
        if (!File.Exists(path))
        {
            return 0;
        }

        using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        var reactor = new Reactor();
        reactor.Load(file);
        return reactor.Best.Evaluations;
    }
}
