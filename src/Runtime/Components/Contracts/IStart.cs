namespace Gsa.Gen.Components;

/// <summary>The rule of the Start slot: where the agents begin.</summary>
public interface IStart
{
    /// <summary>Writes every agent's first position to <see cref="Swarm.EditTrial"/>. Velocities begin at 0.</summary>
    void Place(Swarm swarm);
}
