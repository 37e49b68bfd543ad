namespace Gsa.Gen;

/// <summary>What a rule needs or ignores.</summary>
[Flags]
#if GENERATOR
internal enum RuleTraits
#else
public enum RuleTraits
#endif
{
    /// <summary>Nothing out of the ordinary.</summary>
    None = 0,

    /// <summary>The rule reads the agents' personal bests, which are otherwise not kept.</summary>
    UsesPersonalBests = 1,

    /// <summary>The motion does not read the acceleration, so no force is computed for it.</summary>
    IgnoresForce = 2,

    /// <summary>The local neighbourhood gives its attractors masses of its own, so the Mass slot is not used.</summary>
    IgnoresMasses = 4,

    /// <summary>The force reads no distance and takes no random weights, so neither is computed.</summary>
    Elastic = 8,
}
