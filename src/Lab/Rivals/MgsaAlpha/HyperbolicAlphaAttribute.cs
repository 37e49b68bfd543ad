namespace Gsa.Gen.Rivals;

/// <summary>
/// Gravity (reconstructed): G = G0 · exp(−α · τ), with α = Lambda + Gamma · sinh(Eta · (τ − Centre)) and τ = t / T.
/// </summary>
[Rule(Slot.Gravity, typeof(HyperbolicAlphaRule))]
[Reconstructed]
public sealed class HyperbolicAlphaAttribute : ComponentAttribute
{
    /// <summary>The constant at the start: a step length, in the units of x. The default is 100.</summary>
    [Parameter(100.0, Above = 0, Tunable = true, StepLength = true)]
    public double G0 { get; set; }

    /// <summary>α at the centre. The default is 25.</summary>
    [Parameter(25.0, AtLeast = 0, Tunable = true)]
    public double Lambda { get; set; }

    /// <summary>The height of the curve. The default is 0.2.</summary>
    [Parameter(0.2, AtLeast = 0, Tunable = true)]
    public double Gamma { get; set; }

    /// <summary>The steepness of the curve. The default is 10.</summary>
    [Parameter(10.0, AtLeast = 0, AtMost = 700, Tunable = true)]
    public double Eta { get; set; }

    /// <summary>The progress at which α is Lambda. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Centre { get; set; }
}
