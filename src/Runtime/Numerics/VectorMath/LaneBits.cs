using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Numerics;

/// <summary>Steps on the representation of doubles, in operations that every instruction set has.</summary>
internal static class LaneBits
{
    /// <summary>Adding 1.5 · 2^52 rounds to a whole number and leaves it in the low bits.</summary>
    public const double RoundingShift = 6755399441055744;

    public const int FractionBits = 52;
    public const int ExponentBias = 1023;
    public const double SmallestNormal = 2.2250738585072014e-308;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool All(Vector<long> mask) => Vector.EqualsAll(mask, Vector<long>.AllBitsSet);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Vector<long> mask) => !Vector.EqualsAll(mask, Vector<long>.Zero);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> SignOf(Vector<double> x) => x & Vector.Create(-0.0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> ZeroUnless(Vector<long> mask, Vector<double> x) => Vector.AsVectorDouble(mask) & x;

    /// <summary>Processors differ in the NaN that an operation makes or passes on, so results are given this one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> NaNUnless(Vector<long> mask, Vector<double> x) =>
        Vector.ConditionalSelect(mask, x, Vector.Create(double.NaN));

    /// <summary>The leading bits of the significand. Two numbers of 26 bits have an exact product.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Leading(Vector<double> x, int bits = 26) =>
        x & Vector.AsVectorDouble(Vector.Create(-1L << (FractionBits + 1 - bits)));

    /// <summary>2^whole, for the exponents of normal numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> PowerOfTwo(Vector<double> whole) =>
        Vector.AsVectorDouble(Vector.AsVectorInt64(whole + Vector.Create(RoundingShift + ExponentBias)) << FractionBits);

    /// <summary>The nearest whole number, below 2^51.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Round(Vector<double> x) => x + Vector.Create(RoundingShift) - Vector.Create(RoundingShift);
}
