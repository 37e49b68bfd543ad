using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>
/// Force: attraction that turns to repulsion along any coordinate where the offset is at least Reach · width · ln t / ln
/// T (He et al. 2019).
/// </summary>
[Rule(Slot.Force, typeof(AttractionRepulsionRule))]
[Incompatible(typeof(ClampBoundaryAttribute), TrappedAtWalls), Incompatible(typeof(MidpointBoundaryAttribute), TrappedAtWalls)]
public sealed class AttractionRepulsionAttribute : ComponentAttribute
{
    private const string TrappedAtWalls = "repulsion drives agents to the walls and they stay there; add [RedrawBoundary]";

    /// <summary>The final radius, as a share of the box's width. The default is 1.</summary>
    [Parameter(1.0, AtLeast = 0, Tunable = true)]
    public double Reach { get; set; }

    /// <summary>Added to the distance R. The default is 2^−52.</summary>
    [Parameter(AttractionAttribute.MachineEpsilon, AtLeast = 1e-300, Tunable = true)]
    public double Epsilon { get; set; }
}
