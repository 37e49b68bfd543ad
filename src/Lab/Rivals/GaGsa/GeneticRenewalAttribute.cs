namespace Gsa.Gen.Rivals;

/// <summary>
/// Diversity (reconstructed): when the best stagnates, the move gives way to roulette selection by fitness, blending of
/// pairs and uniform mutation. The first child is the best so far, and all start from rest.
/// </summary>
[Rule(Slot.Diversity, typeof(GeneticRenewalRule))]
[Reconstructed]
public sealed class GeneticRenewalAttribute : ComponentAttribute
{
    /// <summary>L, the iterations without a better best that bring a renewal. The default is 5.</summary>
    [Parameter(5, AtLeast = 1)]
    public int Stagnation { get; set; }

    /// <summary>Pc, the probability that a pair is blended. The default is 0.65.</summary>
    [Parameter(0.65, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Crossover { get; set; }

    /// <summary>Pm, the probability that a coordinate is drawn again. The default is 0.01.</summary>
    [Parameter(0.01, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Mutation { get; set; }
}
