namespace Gsa.Gen.Components;

/// <summary>The rule of the Selection slot: which trials join the swarm. With the slot empty, every agent moves.</summary>
public interface ISelection
{
    /// <summary>Calls <see cref="Swarm.Accept"/> for each of these agents' evaluated trials that is to be kept.</summary>
    void Select(Swarm swarm, AgentRange agents);
}
