using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="MemoryMotionAttribute"/>.</summary>
public struct MemoryMotionRule : IMotion
{
    /// <inheritdoc cref="MemoryMotionAttribute.Cognitive"/>
    public double Cognitive { get; set; }

    /// <inheritdoc cref="MemoryMotionAttribute.Social"/>
    public double Social { get; set; }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random) =>
        (random.NextDouble() * coordinate.Velocity)
        + coordinate.Acceleration
        + (random.NextDouble() * Cognitive * (coordinate.PersonalBest - coordinate.Position))
        + (random.NextDouble() * Social * (coordinate.Best - coordinate.Position));
}
