namespace Gsa.Gen.Components;

/// <summary>A rule, in any slot, with values to work out once per iteration.</summary>
public interface IScheduled
{
    /// <summary>Called before each iteration's move, after the tuner has set its parameter.</summary>
    void Update(Swarm swarm);
}
