namespace Gsa.Gen;

/// <summary>
/// Declares the default and range of a component's <c>double</c>, <c>int</c> or <c>bool</c> property. They are
/// metadata because the generator cannot see a property initialiser in a referenced assembly. A tuner also has one
/// <c>string</c> property, which names the parameter that it drives.
/// </summary>
/// <param name="defaultValue">The value used when the property is not set.</param>
[AttributeUsage(AttributeTargets.Property)]
public sealed class ParameterAttribute(object defaultValue) : Attribute
{
    /// <summary>The value used when the property is not set.</summary>
    public object DefaultValue { get; } = defaultValue;

    /// <summary>The least value allowed.</summary>
    public double AtLeast { get; set; } = double.NegativeInfinity;

    /// <summary>A value that the parameter must exceed.</summary>
    public double Above { get; set; } = double.NegativeInfinity;

    /// <summary>The greatest value allowed.</summary>
    public double AtMost { get; set; } = double.PositiveInfinity;

    /// <summary>Whether the rule reads this <c>double</c> afresh in each iteration, so that a tuner can drive it.</summary>
    public bool Tunable { get; set; }

    /// <summary>On a tuner: whether this is a value of the driven parameter, and so must lie in that one's range.</summary>
    public bool TunedValue { get; set; }

    /// <summary>
    /// Whether this is a length in the units of x, so that a warning is due when it is far out of scale with the bounds.
    /// </summary>
    public bool StepLength { get; set; }
}
