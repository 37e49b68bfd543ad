using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components;

/// <summary>
/// Elementary functions that give the same bits on every machine. Those of <see cref="Math"/> differ by operating
/// system and those of <see cref="Vector"/> by instruction set, so a component that calls them is not repeatable.
/// </summary>
public static class PortableMath
{
    private const double Log2OfE = 1.4426950408889634;

    // ln 2 in two parts; the first ends in enough zero bits to be multiplied by any exponent exactly.
    private const double Ln2High = 0.6931471803691238;
    private const double Ln2Low = 1.9082149292705877e-10;

    // Adding 1.5 · 2^52 rounds to a whole number and leaves it in the low bits.
    private const double RoundingShift = 6755399441055744;

    private const double SmallestNormal = 2.2250738585072014e-308;
    private const double TwoToThe54 = 18014398509481984;
    private const long BitsOfRootHalf = 0x3FE6A09E667F3BCD;
    private const int FractionBits = 52;
    private const int ExponentBias = 1023;

    /// <summary>e raised to a power, within 2 units in the last place.</summary>
    public static double Exp(double x) => Exp(new Vector<double>(x))[0];

    /// <summary>The natural logarithm, within 2 units in the last place.</summary>
    public static double Log(double x) => Log(new Vector<double>(x))[0];

    /// <inheritdoc cref="Exp(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector<double> Exp(Vector<double> x)
    {
        // Beyond these the result is 0 or infinity anyway, and the exponent below stays in range.
        x = Vector.Min(Vector.Max(x, new Vector<double>(-750)), new Vector<double>(710));
        Vector<double> twos = Round(x * Log2OfE);
        Vector<double> rest = x - (twos * Ln2High) - (twos * Ln2Low);

        // Two factors, because 2^twos alone may not be a normal number.
        Vector<double> half = Round(twos * 0.5);
        return (Vector<double>.One + ExpMinusOneNearZero(rest)) * PowerOfTwo(half) * PowerOfTwo(twos - half);
    }

    /// <inheritdoc cref="Log(double)"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector<double> Log(Vector<double> x)
    {
        // x = 2^twos · (1 + f), with 1 + f between √½ and √2.
        Vector<long> subnormal = Vector.LessThan(x, new Vector<double>(SmallestNormal));
        Vector<long> bits = Vector.AsVectorInt64(Vector.ConditionalSelect(subnormal, x * TwoToThe54, x));
        Vector<long> biased = (bits + new Vector<long>(((long)ExponentBias << FractionBits) - BitsOfRootHalf)) >>> FractionBits;
        Vector<long> exponent = biased - new Vector<long>(ExponentBias);
        Vector<double> f = Vector.AsVectorDouble(bits - (exponent << FractionBits)) - Vector<double>.One;
        Vector<double> twos = ToDouble(exponent - (subnormal & new Vector<long>(54)));

        // ln(1 + f) = 2 atanh s = 2s + 2s³/3 + ..., and 2s = f − s·f.
        Vector<double> s = f / (f + new Vector<double>(2));
        Vector<double> square = s * s;
        Vector<double> series = Vector<double>.Zero;
        foreach (double coefficient in AtanhSeries)
        {
            series = (series + new Vector<double>(coefficient)) * square;
        }

        Vector<double> log = (twos * Ln2High) + (f - ((s * (f - series)) - (twos * Ln2Low)));

        var infinity = new Vector<double>(double.PositiveInfinity);
        log = Vector.ConditionalSelect(Vector.Equals(x, infinity), infinity, log);
        log = Vector.ConditionalSelect(Vector.Equals(x, Vector<double>.Zero), -infinity, log);
        return Vector.ConditionalSelect(Vector.GreaterThanOrEqual(x, Vector<double>.Zero), log, new Vector<double>(double.NaN));
    }

    /// <summary>The hyperbolic tangent, within 4 units in the last place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Vector<double> Tanh(Vector<double> x)
    {
        // tanh |x| = −m / (m + 2) with m = exp(−2|x|) − 1, which near 0 must not be formed by subtraction.
        Vector<double> power = Vector.Max(Vector.Abs(x) * -2, new Vector<double>(-80));
        Vector<double> twos = Round(power * Log2OfE);
        Vector<double> scale = PowerOfTwo(twos);
        Vector<double> m =
            (ExpMinusOneNearZero(power - (twos * Ln2High) - (twos * Ln2Low)) * scale) + (scale - Vector<double>.One);
        return Vector.Abs(m / (m + new Vector<double>(2))) | (x & new Vector<double>(-0.0));
    }

    private static ReadOnlySpan<double> AtanhSeries =>
        [2.0 / 21, 2.0 / 19, 2.0 / 17, 2.0 / 15, 2.0 / 13, 2.0 / 11, 2.0 / 9, 2.0 / 7, 2.0 / 5, 2.0 / 3];

    private static ReadOnlySpan<double> ExpSeries =>
    [
        1.0 / 6227020800, 1.0 / 479001600, 1.0 / 39916800, 1.0 / 3628800, 1.0 / 362880, 1.0 / 40320,
        1.0 / 5040, 1.0 / 720, 1.0 / 120, 1.0 / 24, 1.0 / 6, 1.0 / 2,
    ];

    /// <summary>Taylor's series, exact to rounding for |x| ≤ ln 2 / 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ExpMinusOneNearZero(Vector<double> x)
    {
        Vector<double> series = Vector<double>.Zero;
        foreach (double coefficient in ExpSeries)
        {
            series = (series + new Vector<double>(coefficient)) * x;
        }

        return x + (x * series);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> Round(Vector<double> x) =>
        x + new Vector<double>(RoundingShift) - new Vector<double>(RoundingShift);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> PowerOfTwo(Vector<double> whole) =>
        Vector.AsVectorDouble(Vector.AsVectorInt64(whole + new Vector<double>(RoundingShift + ExponentBias)) << FractionBits);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<double> ToDouble(Vector<long> small)
    {
        var shift = new Vector<double>(RoundingShift);
        return Vector.AsVectorDouble(Vector.AsVectorInt64(shift) + small) - shift;
    }
}
