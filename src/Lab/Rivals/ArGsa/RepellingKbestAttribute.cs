namespace Gsa.Gen.Rivals;

/// <summary>
/// Neighbourhood (reconstructed): a fixed share of the best agents attract, but each repels those within its radius.
/// </summary>
[Rule(Slot.Neighbourhood, typeof(RepellingKbestRule), MinimumAgents = 2)]
[Reconstructed]
public sealed class RepellingKbestAttribute : ComponentAttribute
{
    /// <summary>The share of the swarm that attracts: K / N. The default is 0.6.</summary>
    [Parameter(0.6, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Share { get; set; }

    /// <summary>ρ: an attractor's radius, as a share of its mean distance to the other agents. The default is 0.5.</summary>
    [Parameter(0.5, AtLeast = 0, Tunable = true)]
    public double Radius { get; set; }
}
