using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Second phase: a step of classic GSA, on a fixed interval, while the best value stagnates, or both (Jiang et al. 2020).
/// </summary>
[Rule(Slot.SecondPhase, typeof(GravityPhaseRule))]
public sealed class GravityPhaseAttribute : ComponentAttribute
{
    /// <summary>The iterations between steps: the paper's Tf. The default is 20, and 0 switches this trigger off.</summary>
    [Parameter(20, AtLeast = 0)]
    public int Interval { get; set; }

    /// <summary>
    /// The stagnant iterations that bring a step: the paper's Smin. The default is 4, and 0 switches this trigger off.
    /// </summary>
    [Parameter(4, AtLeast = 0)]
    public int Stagnation { get; set; }

    /// <summary>The greatest improvement that counts as stagnation: the paper's δ. The default is 0.01.</summary>
    [Parameter(0.01, AtLeast = 0, Tunable = true)]
    public double Tolerance { get; set; }
}
