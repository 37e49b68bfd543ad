using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components;

/// <summary>
/// The random streams of a block of agents, one in each lane (Vigna's xorshift128+). A draw advances every lane, so
/// never make one depend on a test across lanes: the result would then depend on the vector width.
/// </summary>
public struct LaneRandom
{
    private const ulong BitsOfOne = 0x3FF0_0000_0000_0000;

    internal Vector<ulong> Older;
    internal Vector<ulong> Newer;

    /// <summary>A uniform draw from [0, 1) in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector<double> NextDouble() =>
        Vector.AsVectorDouble((NextBits() >>> 12) | new Vector<ulong>(BitsOfOne)) - Vector<double>.One;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Vector<ulong> NextBits()
    {
        Vector<ulong> older = Older;
        Vector<ulong> newer = Newer;
        Vector<ulong> sum = older + newer;
        older ^= older << 23;
        Older = newer;
        Newer = older ^ (older >>> 18) ^ newer ^ (newer >>> 5);
        return sum;
    }

    /// <summary>Takes back the draws made since <paramref name="earlier"/>, in the chosen lanes only.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal void Rewind(Vector<long> lanes, LaneRandom earlier)
    {
        Older = Vector.ConditionalSelect(Vector.AsVectorUInt64(lanes), earlier.Older, Older);
        Newer = Vector.ConditionalSelect(Vector.AsVectorUInt64(lanes), earlier.Newer, Newer);
    }
}
