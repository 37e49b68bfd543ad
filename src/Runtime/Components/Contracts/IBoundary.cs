using System.Numerics;

namespace Gsa.Gen.Components;

/// <summary>The rule of the Boundary slot: what happens to a coordinate that leaves the box.</summary>
public interface IBoundary
{
    /// <summary>
    /// The position to take instead of <paramref name="escaped"/>. Only the lanes that left the box use the answer
    /// or advance their random streams, and an answer outside the box is clamped.
    /// </summary>
    Vector<double> Return(in Coordinate coordinate, Vector<double> escaped, ref LaneRandom random);
}
