using Gsa.Gen;
using Gsa.Gen.Cluster;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Orleans.Configuration;

namespace ClusterSample;

internal static class Caller
{
    public static SolveOptions Options => new() { Seed = 1, MaxEvaluations = 200 };

    public static async Task<IHost> ConnectAsync(Ports primary)
    {
        HostApplicationBuilder builder = Host.CreateApplicationBuilder();
        builder.Logging.SetMinimumLevel(LogLevel.Error);
        builder.UseOrleansClient(client => client
            .UseLocalhostClustering(primary.Gateway)
            .Configure<ClientMessagingOptions>(messaging => messaging.ResponseTimeout = TimeSpan.FromSeconds(10)));
        IHost host = builder.Build();
        await host.StartAsync();
        return host;
    }

    public static async Task<int> SolveAsync(string checkpoint, Ports primary)
    {
        using IHost host = await ConnectAsync(primary);

        // Ctrl+C stops the run, which saves it.
        CancellationToken stopping = host.Services.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        SolveOptions options = Options with { CancellationToken = stopping };
        try
        {
            var client = host.Services.GetRequiredService<IClusterClient>();
            var reactor = new Reactor();
            await client.SolveAsync(reactor, "reactor", options, new ClusterSolveOptions { CheckpointPath = checkpoint });
            Console.WriteLine($"{reactor.Best.Value} at {reactor.Best.Position.Kelvin} K, {reactor.Best.Position.Bar} bar");
            return 0;
        }
        catch (Exception error) when (error is ClusterSolveException or InvalidDataException or IOException)
        {
            Console.Error.WriteLine(error.Message);
            return 1;
        }
        finally
        {
            await host.StopAsync();
        }
    }

    public static void SolveLocally()
    {
        var best = new Reactor().Solve(Options with { MaxDegreeOfParallelism = 16 });
        Console.WriteLine($"{best.Value} at {best.Position.Kelvin} K, {best.Position.Bar} bar");
    }
}
