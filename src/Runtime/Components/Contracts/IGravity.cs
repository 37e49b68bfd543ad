namespace Gsa.Gen.Components;

/// <summary>The rule of the Gravity slot: the constant G that scales each agent's acceleration.</summary>
public interface IGravity
{
    /// <summary>Writes one constant per agent, before each move that uses the force.</summary>
    void Assign(Swarm swarm, Span<double> constants);
}
