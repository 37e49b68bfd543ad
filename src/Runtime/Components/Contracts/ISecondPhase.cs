namespace Gsa.Gen.Components;

/// <summary>
/// The rule of the SecondPhase slot: an extra move of the whole swarm within an iteration. The rule also implements
/// <see cref="IMotion"/> or <see cref="IOperator"/>, which makes that move.
/// </summary>
public interface ISecondPhase
{
    /// <summary>Asked once per iteration, after the first move is evaluated.</summary>
    bool IsDue(Swarm swarm);
}
