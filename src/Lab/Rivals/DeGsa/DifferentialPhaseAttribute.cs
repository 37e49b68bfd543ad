namespace Gsa.Gen.Rivals;

/// <summary>
/// Second phase (reconstructed): a generation of DE/rand/1/bin in every iteration. Velocities are left alone.
/// </summary>
[Rule(Slot.SecondPhase, typeof(DifferentialPhaseRule), MinimumAgents = 4)]
[Reconstructed]
public sealed class DifferentialPhaseAttribute : ComponentAttribute
{
    /// <summary>F, the weight of a difference. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Scale { get; set; }

    /// <summary>CR, the probability that a coordinate changes. The default is 0.9.</summary>
    [Parameter(0.9, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Crossover { get; set; }
}
