namespace Gsa.Gen.Components;

/// <summary>
/// A rule that stands in place of an <see cref="IMotion"/> and writes whole points, as crossover and mutation do. It
/// also chooses which to keep: the boundary, speed limit, diversity, selection and learners do not see its points.
/// </summary>
public interface IOperator
{
    /// <summary>Writes points to the first trials, and returns how many: from 1 to <see cref="Swarm.Capacity"/>.</summary>
    /// <remarks>Write every coordinate: what a trial held before is not defined, and no checkpoint keeps it.</remarks>
    int Propose(Swarm swarm);

    /// <summary>Reads their <see cref="Swarm.TrialScores"/>, and calls <see cref="Swarm.Accept"/> for those to keep.</summary>
    void Absorb(Swarm swarm, int count);
}
