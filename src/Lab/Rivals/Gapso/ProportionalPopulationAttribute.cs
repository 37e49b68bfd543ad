namespace Gsa.Gen.Rivals;

/// <summary>Swarm size: a fixed number of agents for each coordinate, unless the solver states its agents.</summary>
[Rule(Slot.SwarmSize, typeof(ProportionalPopulationRule))]
public sealed class ProportionalPopulationAttribute : ComponentAttribute
{
    /// <summary>The agents for each coordinate, up to 10,000 in all. The default is 4.</summary>
    [Parameter(4, AtLeast = 1, AtMost = 100)]
    public int PerDimension { get; set; }
}
