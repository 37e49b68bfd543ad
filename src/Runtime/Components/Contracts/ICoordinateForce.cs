using System.Numerics;

namespace Gsa.Gen.Components;

/// <summary>A force that is not simply proportional to the offset along each coordinate.</summary>
public interface ICoordinateForce : IForce
{
    /// <summary>What to use in place of an attractor's offset from the agents along coordinate <paramref name="d"/>.</summary>
    Vector<double> Pull(Vector<double> offset, int d);
}
