using System.Numerics;

namespace Gsa.Gen.Components;

/// <summary>The rule of the SpeedLimit slot.</summary>
public interface ISpeedLimit
{
    /// <summary>The velocity to use, and to keep, instead of the one that the motion gave.</summary>
    Vector<double> Limit(in Coordinate coordinate, Vector<double> velocity);
}
