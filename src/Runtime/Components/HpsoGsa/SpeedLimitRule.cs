using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Limits the speed along each coordinate to a share of the box's width.</summary>
public struct SpeedLimitRule : ISpeedLimit
{
    /// <summary>The share of the width.</summary>
    public double Share { get; set; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Limit(in Coordinate coordinate, Vector<double> velocity)
    {
        Vector<double> limit = (coordinate.Upper - coordinate.Lower) * Share;
        Vector<double> signedLimit = limit | (velocity & Vector.Create(-0.0));
        return Vector.ConditionalSelect(Vector.GreaterThan(Vector.Abs(velocity), limit), signedLimit, velocity);
    }
}
