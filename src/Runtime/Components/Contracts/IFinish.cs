namespace Gsa.Gen.Components;

/// <summary>The rule of the Finish slot: a search of its own that takes over from the swarm for a while.</summary>
public interface IFinish
{
    /// <summary>Asked after each iteration of the swarm.</summary>
    bool IsDue(Swarm swarm);

    /// <summary>Writes points to the first trials, and returns how many: from 1 to <see cref="Swarm.Capacity"/>.</summary>
    int Propose(Swarm swarm);

    /// <summary>Reads their <see cref="Swarm.TrialScores"/>, and returns whether the finish goes on.</summary>
    bool Absorb(Swarm swarm, int count);
}
