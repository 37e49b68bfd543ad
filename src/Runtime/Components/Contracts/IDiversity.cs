namespace Gsa.Gen.Components;

/// <summary>The rule of the Diversity slot: a last change to trial points before they are evaluated.</summary>
public interface IDiversity
{
    /// <summary>May rewrite these agents' trials, with <see cref="Swarm.EditTrial"/> or <see cref="Swarm.DrawTrial"/>.</summary>
    void Diversify(Swarm swarm, AgentRange agents);
}
