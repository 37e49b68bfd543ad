using System.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>What the force kernels know about a block and one attractor.</summary>
internal struct PairState
{
    public const int Vectors = 3;

    public Vector<double> Mass;
    public Vector<double> Strength;
    public Vector<double> Key;
}
