using System.Diagnostics;
using Gsa.Gen;
using Gsa.Gen.Cluster;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace ClusterSample;

/// <summary>Times solves on silos in processes of their own.</summary>
internal sealed partial class Measurement : IDisposable
{
    private const int MostSilos = 4;

    private readonly Ports _primary = Ports.FindFree();
    private readonly List<ChildProcess> _silos = [];

    public static async Task RunAsync()
    {
        using var measurement = new Measurement();
        await measurement.GrowToAsync(1);
        using IHost host = await Caller.ConnectAsync(measurement._primary);
        var client = host.Services.GetRequiredService<IClusterClient>();
        await measurement.PrintSpeedUpAsync(client);
        await PrintOverheadAsync(client);
        await host.StopAsync();
    }

    public void Dispose() => _silos.ForEach(silo => silo.Dispose());

    private static async Task PrintOverheadAsync(IClusterClient client)
    {
        double alone = double.PositiveInfinity, batched = double.PositiveInfinity;
        SolveOptions options = Caller.Options with { MaxEvaluations = 2000 };
        for (int turn = 0; turn < 5; turn++)
        {
            alone = Math.Min(alone, await MillisecondsEachAsync(options with { MaxDegreeOfParallelism = 1 }));
            batched = Math.Min(batched, await MillisecondsEachAsync(options));
        }

        // Threads take cost / threads for each evaluation, and the cluster cost / places + overhead.
        const int Threads = Worker.Places, Places = MostSilos * Worker.Places;
        double breakEven = batched / ((1.0 / Threads) - (1.0 / Places));
        Console.WriteLine($"""

            Overhead per evaluation, one at a time: {alone:F2} ms
            Overhead per evaluation, in batches: {batched:F2} ms
            Cost below which {Threads} threads beat {Places} places on {MostSilos} silos: {breakEven:F2} ms
            """);

        async Task<double> MillisecondsEachAsync(SolveOptions run) =>
            1000 * await SecondsAsync(client, new FixedSwarm(), "instant", run) / run.MaxEvaluations!.Value;
    }

    private static async Task<double> SecondsAsync(IClusterClient client, ISolver solver, string objective, SolveOptions options)
    {
        long start = Stopwatch.GetTimestamp();
        await client.SolveAsync(solver, objective, options);
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    private async Task PrintSpeedUpAsync(IClusterClient client)
    {
        Console.WriteLine($"""
            {Caller.Options.MaxEvaluations} evaluations of {Reactor.SimulationTime.TotalMilliseconds} ms, {Worker.Places} per silo

            | Silos | 40 agents | Speed-up | `[Auto]` | Speed-up |
            | --- | --- | --- | --- | --- |
            """);
        (double Fixed, double Auto)? first = null;
        for (int silos = 1; silos <= MostSilos; silos *= 2)
        {
            await GrowToAsync(silos);

            // Leaves the first calls' compilation out of the times.
            await client.SolveAsync(new FixedSwarm(), "instant", Caller.Options with { MaxEvaluations = 1000 });
            double fixedSwarm = await SecondsAsync(client, new FixedSwarm(), "reactor", Caller.Options);
            double auto = await SecondsAsync(client, new Reactor(), "reactor", Caller.Options);
            (double fixedOnOne, double autoOnOne) = first ??= (fixedSwarm, auto);
            Console.WriteLine(
                $"| {silos} | {fixedSwarm:F1} s | {fixedOnOne / fixedSwarm:F1} | {auto:F1} s | {autoOnOne / auto:F1} |");
        }
    }

    private async Task GrowToAsync(int silos)
    {
        while (_silos.Count < silos)
        {
            Ports ports = _silos.Count == 0 ? _primary : Ports.FindFree();
            _silos.Add(new ChildProcess(typeof(Measurement).Assembly.Location, "worker", $"{ports}", $"{_primary}"));
            await _silos[^1].WaitForLineAsync("Ready");
            _silos[^1].DiscardOutput();
        }
    }

    /// <summary>Unlike the default search's, its batches do not shrink.</summary>
    [Solver(Dimension = 2, Agents = 40), Bounds(-100, 100), ClassicGsa]
    private sealed partial class FixedSwarm;
}
