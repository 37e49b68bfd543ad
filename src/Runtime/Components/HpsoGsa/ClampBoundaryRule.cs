using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Stops a coordinate at the bound that it crossed.</summary>
public readonly struct ClampBoundaryRule : IBoundary
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Return(in Coordinate coordinate, Vector<double> escaped, ref LaneRandom random) =>
        Vector.ConditionalSelect(Vector.GreaterThan(escaped, coordinate.Upper), coordinate.Upper, coordinate.Lower);
}
