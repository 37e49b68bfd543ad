namespace Gsa.Gen.Rivals;

/// <summary>
/// Gravity (reconstructed): G = G0 · exp(−α · τ), with α inferred by fuzzy rules from τ = t / T, the swarm's diversity, the
/// fall in its mean value, and the previous α.
/// </summary>
[Rule(Slot.Gravity, typeof(FuzzyFeedbackAlphaRule))]
[Reconstructed]
public sealed class FuzzyFeedbackAlphaAttribute : ComponentAttribute
{
    /// <summary>The constant at the start: a step length, in the units of x. The default is 100.</summary>
    [Parameter(100.0, Above = 0, Tunable = true, StepLength = true)]
    public double G0 { get; set; }

    /// <summary>The α at which the set Low peaks. The default is 29.</summary>
    [Parameter(29.0, AtLeast = 0)]
    public double LowAlpha { get; set; }

    /// <summary>The α at which the set High peaks. The first α is half way between the two. The default is 31.</summary>
    [Parameter(31.0, AtLeast = 0)]
    public double HighAlpha { get; set; }

    /// <summary>The number of equally spaced points in the centroid. The default is 101.</summary>
    [Parameter(101, AtLeast = 2, AtMost = 100_000)]
    public int Points { get; set; }
}
