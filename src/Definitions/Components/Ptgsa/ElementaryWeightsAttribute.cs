using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Tuner: in each iteration a parameter takes, of several evenly spaced values, the one whose last use changed the
/// swarm's values most (Joshi and Bansal 2020).
/// </summary>
[Rule(Slot.Tuner, typeof(ElementaryWeightsRule))]
public sealed class ElementaryWeightsAttribute : ComponentAttribute
{
    /// <summary>
    /// The parameter to drive, as <c>"Alpha"</c> (the default) or, if two components have one of that name, as
    /// <c>"Ring.Share"</c>.
    /// </summary>
    [Parameter("Alpha")]
    public string? Parameter { get; set; }

    /// <summary>The first value. The default is 5.</summary>
    [Parameter(5.0, TunedValue = true)]
    public double From { get; set; }

    /// <summary>The last value. The default is 70.</summary>
    [Parameter(70.0, TunedValue = true)]
    public double To { get; set; }

    /// <summary>The number of values. The default is 66.</summary>
    [Parameter(66, AtLeast = 2, AtMost = 100_000)]
    public int Values { get; set; }
}
