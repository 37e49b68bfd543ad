namespace Gsa.Gen.Rivals;

/// <summary>
/// Motion: a generation of DE/rand/1/bin. A coordinate that leaves the box is drawn again, and a trial replaces its agent
/// unless it is worse.
/// </summary>
[Rule(Slot.Motion, typeof(DifferentialEvolutionRule), MinimumAgents = 4)]
public sealed class DifferentialEvolutionAttribute : ComponentAttribute
{
    /// <summary>F, the weight of a difference. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Scale { get; set; }

    /// <summary>CR, the probability that a coordinate changes. The default is 0.9.</summary>
    [Parameter(0.9, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Crossover { get; set; }
}
