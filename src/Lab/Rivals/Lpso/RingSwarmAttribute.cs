namespace Gsa.Gen.Rivals;

/// <summary>
/// Motion: v = w · v + c1 · U · (own best − x) + c2 · U · (local best − x), where the local best is the best own best
/// nearby on a ring of indices. w changes linearly over the run, and c1 and c2 as (t / T)^Power. It does not use the force.
/// </summary>
[Rule(Slot.Motion, typeof(RingSwarmRule), Traits = RuleTraits.UsesPersonalBests | RuleTraits.IgnoresForce)]
public sealed class RingSwarmAttribute : ComponentAttribute
{
    /// <summary>k, the neighbours on either side of an agent. The default is 2.</summary>
    [Parameter(2, AtLeast = 1)]
    public int EachSide { get; set; }

    /// <summary>w at the start. The default is 0.9.</summary>
    [Parameter(0.9, AtLeast = 0, Tunable = true)]
    public double InertiaStart { get; set; }

    /// <summary>w at the end. The default is 0.4.</summary>
    [Parameter(0.4, AtLeast = 0, Tunable = true)]
    public double InertiaEnd { get; set; }

    /// <summary>c1 at the start. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, Tunable = true)]
    public double CognitiveStart { get; set; }

    /// <summary>c1 at the end. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, Tunable = true)]
    public double CognitiveEnd { get; set; }

    /// <summary>c2 at the start. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, Tunable = true)]
    public double SocialStart { get; set; }

    /// <summary>c2 at the end. The default is 2.</summary>
    [Parameter(2.0, AtLeast = 0, Tunable = true)]
    public double SocialEnd { get; set; }

    /// <summary>How late c1 and c2 change. The default is 1.</summary>
    [Parameter(1.0, Above = 0, Tunable = true)]
    public double Power { get; set; }
}
