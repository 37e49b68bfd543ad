using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Puts a coordinate halfway between where it was and the bound that it crossed.</summary>
public readonly struct MidpointBoundaryRule : IBoundary
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Return(in Coordinate coordinate, Vector<double> escaped, ref LaneRandom random) =>
        (coordinate.Position + default(ClampBoundaryRule).Return(coordinate, escaped, ref random)) * 0.5;
}
