using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Start: agents are spread uniformly over the box, with uniform velocities (Jiang et al. 2020).</summary>
[Rule(Slot.Start, typeof(RandomVelocityStartRule))]
public sealed class RandomVelocityStartAttribute : ComponentAttribute
{
    /// <summary>The greatest speed along a coordinate, as a share of the box's width. The default is 0.25.</summary>
    [Parameter(0.25, AtLeast = 0, AtMost = 1)]
    public double Share { get; set; }
}
