using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Motion: v = w · v + c1 · r1 · (own best − x) + c2 · r2 · (best − x), with w, c1 and c2 changing linearly over the run
/// (Jiang et al. 2020). It does not use the force.
/// </summary>
[Rule(Slot.Motion, typeof(ParticleSwarmRule), Traits = RuleTraits.UsesPersonalBests | RuleTraits.IgnoresForce)]
public sealed class ParticleSwarmAttribute : ComponentAttribute
{
    /// <summary>w at the start. The default is 0.9.</summary>
    [Parameter(0.9, AtLeast = 0, Tunable = true)]
    public double InertiaStart { get; set; }

    /// <summary>w at the end. The default is 0.4.</summary>
    [Parameter(0.4, AtLeast = 0, Tunable = true)]
    public double InertiaEnd { get; set; }

    /// <summary>c1 at the start. The default is 2.5.</summary>
    [Parameter(2.5, AtLeast = 0, Tunable = true)]
    public double CognitiveStart { get; set; }

    /// <summary>c1 at the end. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double CognitiveEnd { get; set; }

    /// <summary>c2 at the start. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double SocialStart { get; set; }

    /// <summary>c2 at the end. The default is 2.5.</summary>
    [Parameter(2.5, AtLeast = 0, Tunable = true)]
    public double SocialEnd { get; set; }

    /// <summary>Whether the random factors are r1 (1 − r2) and r2 (1 − r1). The default is true.</summary>
    [Parameter(true)]
    public bool Dependent { get; set; }

    /// <summary>
    /// The agents that move before the best is updated, rounded up to a multiple of 8. The default is 8; larger batches
    /// keep more threads busy, and search less well.
    /// </summary>
    [Parameter(8, AtLeast = 1)]
    public int AgentsPerBatch { get; set; }
}
