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

    /// <summary>
    /// Makes a <c>ReadOnlySpan&lt;double&gt;</c> or <c>ReadOnlySpan&lt;int&gt;</c> parameter a group of this many numbers,
    /// each with these bounds. It can stand among other named parameters.
    /// </summary>
    public int Count { get; set; }

    /// <summary>
    /// Allows only the values lower, lower + step and so on up to upper, each as one would type it: 0.3, and not
    /// 0.30000000000000004.
    /// </summary>
    public double Step { get; set; }
}
