using System.Diagnostics.CodeAnalysis;
using Microsoft.Extensions.DependencyInjection;
using Orleans.Metadata;
using Orleans.Runtime.Placement;

namespace Gsa.Gen.Cluster.Working;

/// <summary>
/// Keeps a worker's grains out of Orleans' grain directory. When a silo leaves, Orleans deactivates every grain listed in its
/// part of the directory, which would end evaluations on healthy silos. The key already says where the grain is.
/// </summary>
internal sealed class WorkerPlacement : PlacementStrategy, IPlacementStrategyResolver, IPlacementDirector
{
    public override bool IsUsingGrainDirectory => false;

    /// <summary>A resolver and not an attribute, since silos with no objective must be able to route calls without it.</summary>
    public static void AddTo(IServiceCollection services)
    {
        if (!services.Any(service => service.ImplementationInstance is WorkerPlacement))
        {
            var placement = new WorkerPlacement();
            services.AddSingleton<IPlacementStrategyResolver>(placement);
            services.AddKeyedSingleton<IPlacementDirector>(typeof(WorkerPlacement), placement);
        }
    }

    public bool TryResolvePlacementStrategy(
        GrainType grainType, GrainProperties? properties, [NotNullWhen(true)] out PlacementStrategy? result)
    {
        result = grainType == GrainType.Create(WorkerGrain.TypeName) ? this : null;
        return result is not null;
    }

    /// <summary>If its own silo cannot have it, the grain is placed here, where it refuses the call.</summary>
    public Task<SiloAddress> OnAddActivation(PlacementStrategy strategy, PlacementTarget target, IPlacementContext context)
    {
        SiloAddress own = WorkerKey.SiloOf(target.GrainIdentity.Key.ToString());
        return Task.FromResult(context.GetCompatibleSilos(target).Contains(own) ? own : context.LocalSilo);
    }
}
