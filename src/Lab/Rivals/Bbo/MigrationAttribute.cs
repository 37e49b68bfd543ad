namespace Gsa.Gen.Rivals;

/// <summary>
/// Motion: a generation of BBO. The agent of rank k copies each coordinate, with probability (k − 1) / (N − 1), from one
/// drawn with weight N − rank. After mutation, the previous best few replace the worst.
/// </summary>
[Rule(Slot.Motion, typeof(MigrationRule), MinimumAgents = 2)]
public sealed class MigrationAttribute : ComponentAttribute
{
    /// <summary>The probability that a coordinate is drawn again. The default is 0.01.</summary>
    [Parameter(0.01, AtLeast = 0, AtMost = 1, Tunable = true)]
    public double Mutation { get; set; }

    /// <summary>How many of the best survive a generation. The default is 2.</summary>
    [Parameter(2, AtLeast = 0)]
    public int Elites { get; set; }
}
