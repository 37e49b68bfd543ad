using System.Numerics;

namespace Gsa.Gen.Components;

/// <summary>The rule of the Motion slot: how an acceleration becomes a step.</summary>
public interface IMotion
{
    /// <summary>The new velocity along one coordinate, which is then added to the position.</summary>
    Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random);
}
