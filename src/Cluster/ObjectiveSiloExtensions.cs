using Gsa.Gen.Cluster.Working;
using Microsoft.Extensions.DependencyInjection;

namespace Gsa.Gen.Cluster;

/// <summary>Makes a silo a worker.</summary>
public static class ObjectiveSiloExtensions
{
    /// <inheritdoc cref="AddObjective(ISiloBuilder, string, int, Func{ReadOnlySpan{double}, CancellationToken, double})"/>
    public static ISiloBuilder AddObjective(
        this ISiloBuilder silo, string name, int maxConcurrency,
        Func<ReadOnlyMemory<double>, CancellationToken, Task<double>> objective)
    {
        ArgumentNullException.ThrowIfNull(silo);
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentOutOfRangeException.ThrowIfLessThan(maxConcurrency, 1);
        ArgumentNullException.ThrowIfNull(objective);
        if (silo.Services.Any(service => service.ImplementationInstance is HostedObjective other && other.Name == name))
        {
            throw new ArgumentException($"This silo already has an objective named '{name}'.", nameof(name));
        }

        silo.Services.AddSingleton(new HostedObjective(name, maxConcurrency, objective));
        WorkerPlacement.AddTo(silo.Services);
        return silo;
    }

    /// <summary>Offers an objective to the cluster's callers. Each evaluation starts on a thread of its own.</summary>
    /// <param name="silo">The silo that evaluates it.</param>
    /// <param name="name">What callers ask for; case matters. Every silo must mean the same function by it.</param>
    /// <param name="maxConcurrency">The most evaluations of it under way on this silo, over all callers.</param>
    /// <param name="objective">
    /// Gives the value of a point. Its token, if it takes one, is cancelled when the value is no longer wanted.
    /// </param>
    /// <exception cref="ArgumentException">The name is blank or already taken, or the limit is below 1.</exception>
    public static ISiloBuilder AddObjective(
        this ISiloBuilder silo, string name, int maxConcurrency, Func<ReadOnlySpan<double>, CancellationToken, double> objective)
    {
        ArgumentNullException.ThrowIfNull(objective);
        return silo.AddObjective(name, maxConcurrency, (point, token) => Task.FromResult(objective(point.Span, token)));
    }

    /// <inheritdoc cref="AddObjective(ISiloBuilder, string, int, Func{ReadOnlySpan{double}, CancellationToken, double})"/>
    public static ISiloBuilder AddObjective(
        this ISiloBuilder silo, string name, int maxConcurrency, Func<ReadOnlySpan<double>, double> objective)
    {
        ArgumentNullException.ThrowIfNull(objective);
        return silo.AddObjective(name, maxConcurrency, (point, _) => Task.FromResult(objective(point.Span)));
    }
}
