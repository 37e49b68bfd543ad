using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>v = U · v + a, with U uniform for each agent and coordinate.</summary>
public readonly struct RandomInertiaRule : IMotion
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random) =>
        Vector.MultiplyAddEstimate(random.NextDouble(), coordinate.Velocity, coordinate.Acceleration);
}
