namespace Gsa.Gen.Rivals;

/// <summary>
/// Second phase (reconstructed), after Sarafrazi, Nezamabadi-pour and Saryazdi (2011). Let Rn be an agent's distance to its
/// nearest neighbour, and Rb that to the best agent. If Rn / Rb is below Theta · (1 − t / T), each coordinate is multiplied
/// by Rn · (U − 0.5), or near the best by 1 + Rho · (U − 0.5), and the point is kept if it is better. This favours the
/// origin.
/// </summary>
[Rule(Slot.SecondPhase, typeof(DisruptionRule), MinimumAgents = 2)]
[Reconstructed]
public sealed class DisruptionAttribute : ComponentAttribute
{
    /// <summary>θ, the threshold of the ratio at the start. The default is 100.</summary>
    [Parameter(100.0, AtLeast = 0, Tunable = true)]
    public double Theta { get; set; }

    /// <summary>ρ, the size of a change near the best. The default is 1e-16.</summary>
    [Parameter(1e-16, AtLeast = 0, Tunable = true)]
    public double Rho { get; set; }

    /// <summary>The Rb below which an agent is near the best. The default is 1.</summary>
    [Parameter(1.0, AtLeast = 0, Tunable = true)]
    public double Near { get; set; }
}
