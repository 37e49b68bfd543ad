namespace Gsa.Gen;

/// <summary>
/// SCAA: Sun, Ma, Ren, Zhang and Jia (2018), "A stability constrained adaptive alpha for gravitational search algorithm",
/// Knowledge-Based Systems 139, 200–213.
/// </summary>
[StabilityConstrainedAlpha]
public sealed class ScaaAttribute : VariantAttribute;
