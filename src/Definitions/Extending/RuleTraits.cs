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
}
