using System.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>What the force kernels know about two blocks of agents and one attractor.</summary>
internal struct PairState
{
    public const int Vectors = 5;

    public Vector<double> LowerMass;
    public Vector<double> UpperMass;
    public Vector<float> Distance;
    public Vector<float> Strength;
    public Vector<float> Key;
}
