using Gsa.Gen.Generators.Models;

namespace Gsa.Gen.Generators.Planning;

/// <summary>The shape of the force kernels.</summary>
/// <param name="Unrolling">How they walk the coordinates.</param>
/// <param name="IsLocal">Whether each lane has its own attractors, instead of one broadcast to all.</param>
/// <param name="ReshapesOffsets">Whether the force rule is asked about every offset.</param>
/// <param name="IsElastic">Whether there are no distances and no random weights to compute.</param>
internal sealed record ForcePlan(Unrolling Unrolling, bool IsLocal, bool ReshapesOffsets, bool IsElastic)
{
    /// <summary>The attractors taken at a time. Local neighbourhoods are small, so padding them to four would be costly.</summary>
    public int Group => !IsLocal ? 4 : IsElastic ? 3 : 2;

    public static ForcePlan For(SolverModel model, ComponentModel neighbourhood, ComponentModel force)
    {
        bool reshapesOffsets = force.Is(Abilities.CoordinateForce);
        return new ForcePlan(
            Unrolling.For(model.Problem.Dimension, reshapesOffsets) with { IsOff = !model.IsUnrolled },
            neighbourhood.Is(Abilities.LocalNeighbourhood),
            reshapesOffsets,
            force.Has(RuleTraits.Elastic));
    }
}
