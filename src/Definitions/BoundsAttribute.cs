namespace Gsa.Gen;

/// <summary>The range to search, ends included. On the class it holds for every coordinate.</summary>
/// <param name="lower">The least value.</param>
/// <param name="upper">The greatest value. If it equals the least, the coordinate is fixed.</param>
[AttributeUsage(AttributeTargets.Class, Inherited = false)]
public sealed class BoundsAttribute(double lower, double upper) : Attribute
{
    /// <summary>The least value.</summary>
    public double Lower { get; } = lower;

    /// <summary>The greatest value.</summary>
    public double Upper { get; } = upper;
}
