namespace Gsa.Gen.Components;

/// <summary>A rule, in any slot, that adapts to how moves turn out.</summary>
public interface ILearner
{
    /// <summary>Called when these agents' trials have been evaluated, while their old positions still stand.</summary>
    void Learn(Swarm swarm, AgentRange agents);
}
