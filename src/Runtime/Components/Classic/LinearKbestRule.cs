namespace Gsa.Gen.Components.Rules;

/// <summary>The best K agents attract, with K falling linearly from the whole swarm.</summary>
public struct LinearKbestRule : INeighbourhood
{
    /// <summary>The percentage of the swarm that still attracts at the end.</summary>
    public double FinalPercent { get; set; }

    /// <inheritdoc/>
    public readonly ReadOnlySpan<int> Attractors(Swarm swarm)
    {
        double percent = FinalPercent + ((100 - FinalPercent) * (1 - swarm.Progress));
        return swarm.Ranking[..(int)Math.Round(swarm.Count * percent / 100, MidpointRounding.AwayFromZero)];
    }
}
