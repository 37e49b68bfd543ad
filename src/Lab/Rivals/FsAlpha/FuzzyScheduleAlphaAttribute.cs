namespace Gsa.Gen.Rivals;

/// <summary>Gravity (reconstructed): G = G0 · exp(−α · τ), with α inferred from τ = t / T alone by three fuzzy rules.</summary>
[Rule(Slot.Gravity, typeof(FuzzyScheduleAlphaRule))]
[Reconstructed]
public sealed class FuzzyScheduleAlphaAttribute : ComponentAttribute
{
    /// <summary>The constant at the start: a step length, in the units of x. The default is 100.</summary>
    [Parameter(100.0, Above = 0, Tunable = true, StepLength = true)]
    public double G0 { get; set; }

    /// <summary>Whether α is low early and high late, or else the reverse. The default is true.</summary>
    [Parameter(true)]
    public bool Increasing { get; set; }

    /// <summary>The α at which the set High peaks; Low peaks at 0, and Medium half way. The default is 100.</summary>
    [Parameter(100.0, Above = 0, Tunable = true)]
    public double HighPeak { get; set; }

    /// <summary>The centroid is taken from 0 to this α. The default is 100.</summary>
    [Parameter(100.0, Above = 0, Tunable = true)]
    public double UpperEnd { get; set; }

    /// <summary>The number of equally spaced points in the centroid. The default is 101.</summary>
    [Parameter(101, AtLeast = 2, AtMost = 100_000)]
    public int Points { get; set; }
}
