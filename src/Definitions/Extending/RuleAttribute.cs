namespace Gsa.Gen;

/// <summary>Tells the generator which slot a component fills, and which struct holds its logic.</summary>
/// <param name="slot">The slot.</param>
/// <param name="rule">A struct that implements the slot's interface, with a settable property for each parameter.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class RuleAttribute(Slot slot, Type rule) : Attribute
{
    /// <summary>The slot.</summary>
    public Slot Slot { get; } = slot;

    /// <summary>The struct that holds the logic.</summary>
    public Type Rule { get; } = rule;

    /// <summary>The fewest agents that the rule can work with.</summary>
    public int MinimumAgents { get; set; }

    /// <summary>What the rule needs or ignores, which decides the state and kernels that are generated.</summary>
    public RuleTraits Traits { get; set; }
}
