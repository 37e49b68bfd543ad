namespace Gsa.Gen.Components;

/// <summary>The rule of the Restart slot.</summary>
public interface IRestart
{
    /// <summary>
    /// The <see cref="Swarm.Budget"/> of the swarm about to be placed; at most the evaluations left are granted.
    /// </summary>
    double Allowance(Swarm swarm);

    /// <summary>Asked after each iteration, and after a finish.</summary>
    bool IsDue(Swarm swarm);
}
