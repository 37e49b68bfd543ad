using System.Numerics;

namespace Gsa.Gen.Components;

/// <summary>
/// The rule of the Force slot. Along each coordinate an attractor pulls with its strength, times its offset from the
/// agent, times a random weight between 0 and 1.
/// </summary>
public interface IForce
{
    /// <summary>The strength of one attractor on a block of agents. It must not be NaN, also at a distance of 0.</summary>
    Vector<double> Strength(in Pair pair);
}
