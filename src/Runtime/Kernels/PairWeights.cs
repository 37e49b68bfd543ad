using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: the random weight of each agent, attractor and coordinate, eight in one word.</summary>
/// <remarks>
/// <para>
/// These weights are most of what GSA computes, so each costs a single bitwise AND. A word is dressed as a double
/// between −2 and −1 whose fraction holds eight fields of 6 bits: five random ones, then a 1 that centres the weight in
/// its step of 1/32. Masking all fields but one leaves −(1 + U · 64^−field), so masked · s + s = −U · s · 64^−field.
/// A coordinate always uses the same field, so its sum is put back to scale once, at the end.
/// </para>
/// <para>
/// A word is the XOR of two draws: a key for the agent and attractor, and a pattern for the attractor and those eight
/// coordinates. So all the weights of one agent are independent, as are all those along one coordinate, and any three.
/// </para>
/// </remarks>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PairWeights
{
    internal const int Fields = 8;
    private const int FieldBits = 6;
    private const ulong BitsOfMinusOne = 0xBFF0_0000_0000_0000;
    private const ulong FirstField = 0x000F_C000_0000_0000;
    private const ulong CentringBits = 0x0000_4104_1041_0410;
    private const ulong RandomBits = 0x000F_BEFB_EFBE_FBE0;

    private static ReadOnlySpan<double> Scales => [1.0, 1L << 6, 1L << 12, 1L << 18, 1L << 24, 1L << 30, 1L << 36, 1L << 42];

    /// <summary>What turns a coordinate's masked weights into minus the true ones.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Scale(int coordinate) => Scales[coordinate & (Fields - 1)];

    /// <summary>The number of words that hold a weight for every coordinate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int Words(int dimension) => (dimension + Fields - 1) / Fields;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Vector<double> DrawKey(ref LaneRandom random) =>
        Vector.AsVectorDouble(random.NextBits() & new Vector<ulong>(RandomBits));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void DrawPatterns(Span<double> patterns, SwarmRandom random)
    {
        ulong state = random.State;
        foreach (ref double pattern in patterns)
        {
            ulong bits = SwarmRandom.NextBits(ref state) & RandomBits;
            pattern = BitConverter.UInt64BitsToDouble(bits | BitsOfMinusOne | CentringBits);
        }

        random.State = state;
    }

    /// <summary>The mask of each field. Kernels load them from memory; as constants the JIT spends registers on them.</summary>
    internal static VectorBuffer CreateMasks()
    {
        var masks = new VectorBuffer(Fields);
        for (int field = 0; field < Fields; field++)
        {
            masks.Span[field] = Vector.AsVectorDouble(new Vector<ulong>(BitsOfMinusOne | (FirstField >> (field * FieldBits))));
        }

        return masks;
    }
}
