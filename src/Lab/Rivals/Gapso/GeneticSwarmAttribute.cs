namespace Gsa.Gen.Rivals;

/// <summary>
/// Motion: the better half of the swarm is blended with its next in rank, mutated and evaluated; then the worse half takes
/// a step of PSO, with w = Inertia + InertiaSpread · U for each agent. Points are clamped. Each half counts as an
/// iteration.
/// </summary>
[Rule(Slot.Motion, typeof(GeneticSwarmRule), MinimumAgents = 2, Traits = RuleTraits.UsesPersonalBests)]
public sealed class GeneticSwarmAttribute : ComponentAttribute
{
    /// <summary>Pc, the probability that an agent is blended. The default is 1.</summary>
    [Parameter(1.0, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Crossover { get; set; }

    /// <summary>Pm, the probability that an agent has U · Normal(0, 1) added to each coordinate. The default is 0.2.</summary>
    [Parameter(0.2, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Mutation { get; set; }

    /// <summary>The least w. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Inertia { get; set; }

    /// <summary>The width of the range that w is drawn from. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double InertiaSpread { get; set; }

    /// <summary>c1, the pull to the agent's own best. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, Tunable = true)]
    public double Cognitive { get; set; }

    /// <summary>c2, the pull to the swarm's best. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, Tunable = true)]
    public double Social { get; set; }

    /// <summary>The speed limit, as a share of the box's width. The default is 0.5.</summary>
    [Parameter(0.5, Above = 0, Tunable = true)]
    public double SpeedShare { get; set; }
}
