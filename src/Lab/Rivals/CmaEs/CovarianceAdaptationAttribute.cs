namespace Gsa.Gen.Rivals;

/// <summary>
/// Motion: a generation of CMA-ES, with λ the number of agents. The mean starts at the best of the first agents. A sample
/// outside the box is evaluated at its mirror image inside, while the update uses the sample itself.
/// </summary>
[Rule(Slot.Motion, typeof(CovarianceAdaptationRule), MinimumAgents = 2)]
public sealed class CovarianceAdaptationAttribute : ComponentAttribute
{
    /// <summary>σ at the start, as a share of the box's width along each coordinate. The default is 0.3.</summary>
    [Parameter(0.3, Above = 0, AtMost = 1)]
    public double InitialStep { get; set; }
}
