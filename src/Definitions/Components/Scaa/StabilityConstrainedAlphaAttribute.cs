using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Gravity: G = G0 · exp(−α · t / T) with an α per agent, which falls after successes, rises after failures, and is kept
/// high enough for a stable trajectory (Sun et al. 2018).
/// </summary>
[Rule(Slot.Gravity, typeof(StabilityConstrainedAlphaRule), Traits = RuleTraits.UsesPersonalBests)]
public sealed class StabilityConstrainedAlphaAttribute : ComponentAttribute
{
    /// <summary>The constant at the start: a step length, in the units of x. The default, 100, suits [−100, 100].</summary>
    [Parameter(100.0, Above = 0, Tunable = true, StepLength = true)]
    public double G0 { get; set; }

    /// <summary>Every agent's α at the start. The default is 20.</summary>
    [Parameter(20.0, AtLeast = 0)]
    public double InitialAlpha { get; set; }

    /// <summary>The cap on α. The default is 70.</summary>
    [Parameter(70.0, AtLeast = 0, Tunable = true)]
    public double MaxAlpha { get; set; }

    /// <summary>The successes or failures in a row that change α: the paper's lp. The default is 2.</summary>
    [Parameter(2, AtLeast = 1)]
    public int Streak { get; set; }

    /// <summary>Whether the lower bound on α applies. The default is true; false gives the paper's SCAA-Ns.</summary>
    [Parameter(true)]
    public bool StabilityBound { get; set; }

    /// <summary>The w of the stability bound. The default, or any negative value, means the paper's 1 − 1 / T.</summary>
    [Parameter(-1.0, AtLeast = -1, AtMost = 1, Tunable = true)]
    public double Inertia { get; set; }

    /// <summary>Added to divisors. The default is 2^−52.</summary>
    [Parameter(AttractionAttribute.MachineEpsilon, AtLeast = 1e-300, Tunable = true)]
    public double Epsilon { get; set; }
}
