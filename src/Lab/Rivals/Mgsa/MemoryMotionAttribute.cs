namespace Gsa.Gen.Rivals;

/// <summary>Motion (reconstructed): v = U · v + a + c1 · U · (own best − x) + c2 · U · (best − x).</summary>
[Rule(Slot.Motion, typeof(MemoryMotionRule), Traits = RuleTraits.UsesPersonalBests)]
[Reconstructed]
public sealed class MemoryMotionAttribute : ComponentAttribute
{
    /// <summary>c1, the pull to the agent's own best. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Cognitive { get; set; }

    /// <summary>c2, the pull to the swarm's best. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Social { get; set; }
}
