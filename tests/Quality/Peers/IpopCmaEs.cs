using Gsa.Gen.Components;
using Gsa.Gen.Rivals;

namespace Gsa.Gen.Quality;

/// <summary>The lab's CMA-ES, restarted with twice the population each time (Auger and Hansen 2005).</summary>
[CovarianceAdaptation, DoublingPopulation, RestartWhenSettled]
internal sealed class IpopCmaEsAttribute : VariantAttribute;

[Rule(Slot.SwarmSize, typeof(DoublingPopulationRule))]
internal sealed class DoublingPopulationAttribute : ComponentAttribute;

[Rule(Slot.Restart, typeof(RestartWhenSettledRule))]
internal sealed class RestartWhenSettledAttribute : ComponentAttribute;

internal readonly struct DoublingPopulationRule : ISwarmSize
{
    private const int MostDoublings = 7;

    public int Capacity(int dimension) => default(LogarithmicPopulationRule).Capacity(dimension) << MostDoublings;

    public int InitialSize(Swarm swarm) => swarm.Capacity >> Math.Max(0, MostDoublings - swarm.Restarts);

    public int Size(Swarm swarm) => swarm.Count;
}

/// <summary>Gives up when a generation's values agree, or its median has long stopped falling.</summary>
internal struct RestartWhenSettledRule : IRestart, IResettable, IPersistent
{
    /// <summary>Well below BBOB's last target, and above the rounding of its values.</summary>
    private const double Agreement = 1e-11;

    private double _leastMedian;
    private long _idleGenerations;

    public void Reset(Swarm swarm) => (_leastMedian, _idleGenerations) = (double.PositiveInfinity, 0);

    public readonly double Allowance(Swarm swarm) => double.PositiveInfinity;

    public bool IsDue(Swarm swarm)
    {
        double median = ValueOfRank(swarm.Count / 2);
        (_leastMedian, _idleGenerations) = median < _leastMedian ? (median, 0) : (_leastMedian, _idleGenerations + 1);
        return ValueOfRank(swarm.Count - 1) - ValueOfRank(0) < Agreement
            || _idleGenerations > 120 + (30 * swarm.Dimension / swarm.Count);

        double ValueOfRank(int rank) => swarm.Scores[swarm.Ranking[rank]].Value;
    }

    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("least-median", ref _leastMedian);
        archive.Exchange("idle-generations", ref _idleGenerations);
    }
}
