using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Draws a coordinate that left the box again, uniformly between its bounds.</summary>
public readonly struct RedrawBoundaryRule : IBoundary
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Return(in Coordinate coordinate, Vector<double> escaped, ref LaneRandom random) =>
        coordinate.Lower + (random.NextDouble() * (coordinate.Upper - coordinate.Lower));
}
