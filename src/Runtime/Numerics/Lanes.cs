using System.Numerics;

namespace Gsa.Gen.Numerics;

/// <summary>The arithmetic of holding one agent in each lane of a vector. The agents of one vector are a block.</summary>
internal static class Lanes
{
    /// <summary>Arrays are padded to this many lanes, so their layout is the same on every machine.</summary>
    public const int Widest = 8;

    public static int Count => Vector<double>.Count;

    public static bool AreAccelerated => Vector.IsHardwareAccelerated;

    /// <summary>The lanes of a vector of floats, which holds two blocks.</summary>
    public static int Singles => Vector<float>.Count;

    public static int Pad(int agents) => (agents + Widest - 1) / Widest * Widest;

    public static int Blocks(int agents) => (agents + Count - 1) / Count;
}
