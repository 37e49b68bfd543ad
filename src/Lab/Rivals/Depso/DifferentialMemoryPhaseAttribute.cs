namespace Gsa.Gen.Rivals;

/// <summary>
/// Second phase: each agent's own best is crossed with best + F · (two differences of own bests), clamped, and replaced if
/// that is better. Positions and velocities are left alone.
/// </summary>
[Rule(Slot.SecondPhase, typeof(DifferentialMemoryPhaseRule), Traits = RuleTraits.UsesPersonalBests)]
public sealed class DifferentialMemoryPhaseAttribute : ComponentAttribute
{
    /// <summary>F, the weight of a difference. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Scale { get; set; }

    /// <summary>CR, the probability that a coordinate changes. The default is 0.9.</summary>
    [Parameter(0.9, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Crossover { get; set; }
}
