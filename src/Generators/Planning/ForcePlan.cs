using Gsa.Gen.Generators.Models;

namespace Gsa.Gen.Generators.Planning;

/// <summary>The shape of the force kernels.</summary>
/// <param name="Unrolling">How they walk the coordinates.</param>
/// <param name="IsLocal">Whether each lane has its own attractors, instead of one broadcast to all.</param>
/// <param name="Repels">Whether an offset that reaches a radius is negated.</param>
/// <param name="IsElastic">Whether there are no distances and no random weights to compute.</param>
internal sealed record ForcePlan(Unrolling Unrolling, bool IsLocal, bool Repels, bool IsElastic)
{
    /// <summary>The attractors taken at a time. Local neighbourhoods are small, so padding them to four is costly.</summary>
    public int Group => IsElastic ? 3 : IsLocal ? 2 : 4;

    /// <summary>The runtime class that holds the kernels' memory.</summary>
    public string FieldType => IsElastic ? "Springs" : IsLocal ? "LocalField" : "SharedField";

    public static ForcePlan For(SolverModel model, ComponentModel neighbourhood, ComponentModel force) => new(
        Unrolling.For(model.Problem.Dimension) with { IsOff = !model.IsUnrolled },
        neighbourhood.Is(Abilities.LocalNeighbourhood),
        force.Is(Abilities.RepellingForce),
        force.Has(RuleTraits.Elastic));
}
