namespace Gsa.Gen.Components.Rules;

/// <summary>The best K agents attract, with K falling exponentially from the whole swarm.</summary>
public struct ExponentialKbestRule : INeighbourhood
{
    /// <summary>The percentage of the swarm that still attracts at the end.</summary>
    public double FinalPercent { get; set; }

    /// <inheritdoc/>
    public readonly ReadOnlySpan<int> Attractors(Swarm swarm)
    {
        double share = PortableMath.Exp(swarm.Progress * PortableMath.Log(FinalPercent / 100));
        return swarm.Ranking[..(int)Math.Round(swarm.Count * share, MidpointRounding.AwayFromZero)];
    }
}
