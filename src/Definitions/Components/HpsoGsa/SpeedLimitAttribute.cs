using Gsa.Gen.Components.Rules;

namespace Gsa.Gen;

/// <summary>Speed limit: a share of the box's width along each coordinate (Sun et al. 2016; Jiang et al. 2020).</summary>
[Rule(Slot.SpeedLimit, typeof(SpeedLimitRule))]
public sealed class SpeedLimitAttribute : ComponentAttribute
{
    /// <summary>The share of the width: LIGSA's 1 / Nlimit. The default is 0.5.</summary>
    [Parameter(0.5, Above = 0, Tunable = true)]
    public double Share { get; set; }
}
