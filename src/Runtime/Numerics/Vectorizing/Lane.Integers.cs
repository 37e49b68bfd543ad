using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Kernels;

// An int is held as the double of the same value, and never as −0. It then shares its lanes with the doubles, converts to
// one for free, and can be multiplied and divided on processors that have no such instructions for 64-bit integers.
public static partial class Lane
{
    private const double TwoTo16 = 65536, TwoTo31 = 2147483648, TwoTo52 = 4503599627370496;

    /// <summary>An unchecked cast to <c>int</c>, which saturates, and gives 0 for NaN.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> ToInt(Vector<double> x)
    {
        Vector<double> number = x & Vector.AsVectorDouble(Vector.Equals(x, x));
        return Whole(Vector.MinNative(Vector.MaxNative(number, Vector.Create(-TwoTo31)), Vector.Create(TwoTo31 - 1)));
    }

    /// <summary>The <c>int</c> with the low 32 bits of a whole number below 2⁵¹.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Wrap(Vector<double> whole) => FromBits(ToBits(whole));

    /// <summary>A checked cast to <c>int</c>.</summary>
    /// <exception cref="OverflowException">An active lane is out of range.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Checked(Vector<double> x, Vector<long> active)
    {
        Vector<long> fits = Vector.LessThan(Vector.Abs(Whole(x) + Vector.Create(0.5)), Vector.Create(TwoTo31));
        if (Any(Except(active, fits)))
        {
            ThrowOverflow();
        }

        return Whole(x);
    }

    /// <summary>The unchecked product of two <c>int</c>s, from partial products that a double holds exactly.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Multiply(Vector<double> x, Vector<double> y)
    {
        Vector<double> high = Vector.Truncate(y * (1 / TwoTo16)), low = y - (high * TwoTo16);
        return Wrap((Wrap(x * high) * TwoTo16) + (x * low));
    }

    /// <summary>The quotient of two <c>int</c>s. It lies too far from the next whole number to be rounded to it.</summary>
    /// <exception cref="OverflowException">An active lane divides by 0, or the least <c>int</c> by −1.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Divide(Vector<double> x, Vector<double> y, Vector<long> active) => Checked(x / y, active);

    /// <summary>The remainder of two <c>int</c>s.</summary>
    /// <exception cref="OverflowException">An active lane divides by 0, or the least <c>int</c> by −1.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> Remainder(Vector<double> x, Vector<double> y, Vector<long> active) =>
        x - (Divide(x, y, active) * y);

    /// <summary>An <c>int</c>'s two's complement, in the low half of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<long> ToBits(Vector<double> whole) => Vector.AsVectorInt64(whole + Vector.Create(1.5 * TwoTo52));

    /// <summary>The <c>int</c> whose two's complement is in the low half of each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> FromBits(Vector<long> bits)
    {
        Vector<long> biased = (bits & Vector.Create(0xFFFF_FFFFL)) ^ Vector.Create(0x4330_0000_8000_0000L);
        return Vector.AsVectorDouble(biased) - Vector.Create(TwoTo52 + TwoTo31);
    }

    /// <summary>Adding 0 turns −0 into 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Whole(Vector<double> x) => Vector.Truncate(x) + Vector<double>.Zero;

    [DoesNotReturn]
    private static void ThrowOverflow() => throw new OverflowException();
}
