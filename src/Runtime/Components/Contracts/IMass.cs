namespace Gsa.Gen.Components;

/// <summary>The rule of the Mass slot: how strongly each agent attracts.</summary>
public interface IMass
{
    /// <summary>Writes one mass per agent, before each move that uses the force.</summary>
    void Weigh(Swarm swarm, Span<double> masses);
}
