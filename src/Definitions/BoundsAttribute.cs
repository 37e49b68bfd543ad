namespace Gsa.Gen;

/// <summary>
/// The range to search, ends included. On a parameter of the objective it holds for that one, and on the class for every
/// number that has none of its own.
/// </summary>
/// <param name="lower">The least value.</param>
/// <param name="upper">The greatest value. If it equals the least, the coordinate is fixed.</param>
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Parameter, Inherited = false)]
public sealed class BoundsAttribute(double lower, double upper) : Attribute
{
    /// <summary>The least value.</summary>
    public double Lower { get; } = lower;

    /// <summary>The greatest value.</summary>
    public double Upper { get; } = upper;

    /// <summary>Searches by magnitude, so that each decade gets the same attention. Both bounds must be positive.</summary>
    public bool Log { get; set; }
}
