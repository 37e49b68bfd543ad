using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="DifferentialPhaseAttribute"/>.</summary>
public struct DifferentialPhaseRule : ISecondPhase, IOperator
{
    /// <inheritdoc cref="DifferentialPhaseAttribute.Scale"/>
    public double Scale { get; set; }

    /// <inheritdoc cref="DifferentialPhaseAttribute.Crossover"/>
    public double Crossover { get; set; }

    private readonly DifferentialEvolutionRule Generation => new() { Scale = Scale, Crossover = Crossover };

    /// <inheritdoc/>
    public readonly bool IsDue(Swarm swarm) => true;

    /// <inheritdoc/>
    public readonly int Propose(Swarm swarm) => Generation.Propose(swarm);

    /// <inheritdoc/>
    public readonly void Absorb(Swarm swarm, int count) => Generation.Absorb(swarm, count);
}
