using Gsa.Gen.Generators.Models;

namespace Gsa.Gen.Generators.Planning;

/// <summary>The shape of the force kernels.</summary>
/// <param name="Unrolling">How they walk the coordinates.</param>
/// <param name="IsLocal">Whether each lane has its own attractors, instead of one broadcast to all.</param>
/// <param name="ReshapesOffsets">Whether the force rule is asked about every offset.</param>
internal sealed record ForcePlan(Unrolling Unrolling, bool IsLocal, bool ReshapesOffsets)
{
    /// <summary>The attractors taken at a time. Local neighbourhoods are small, so padding them to four would be costly.</summary>
    public int Group => IsLocal ? 2 : 4;

    public static ForcePlan For(int dimension, ComponentModel neighbourhood, ComponentModel force)
    {
        bool reshapesOffsets = force.Is(Abilities.CoordinateForce);
        return new ForcePlan(Unrolling.For(dimension, reshapesOffsets), neighbourhood.Is(Abilities.LocalNeighbourhood), reshapesOffsets);
    }
}
