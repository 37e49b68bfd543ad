using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using static Gsa.Gen.Numerics.LaneBits;

namespace Gsa.Gen.Kernels;

public static partial class VectorMath
{
    // Whole exponents up to this are multiplied out, if the result is so far from the range's ends that its low part is exact.
    private const double MostFactors = 64, LeastProduct = 1e-270, GreatestProduct = 1e270;

    private const double TwoToThe52 = 4503599627370496;

    /// <summary>
    /// x raised to the power y. The exponents 2 and ½ give x · x and the square root, and whole exponents up to 64 give the exact
    /// result if a double holds it.
    /// </summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Pow(Vector<double> x, Vector<double> y) =>
        Vector.EqualsAll(y, Vector.Create(2.0)) && Vector.EqualsAll(x, x) ? x * x : AnyPow(x, y);

    [MethodImpl(Called)]
    private static Vector<double> AnyPow(Vector<double> x, Vector<double> y)
    {
        Vector<long> whole = Vector.Equals(Round(y), y) & Vector.LessThanOrEqual(Vector.Abs(y), Vector.Create(MostFactors));
        Vector<long> root = Vector.Equals(y, Vector.Create(0.5)) & Vector.GreaterThan(x, Vector<double>.Zero);
        if (!Any(whole | root))
        {
            return PowByLogarithm(x, y);
        }

        Vector<double> result = MultiplyOut(x, ZeroUnless(whole, y)), size = Vector.Abs(result);
        Vector<long> square = Vector.Equals(y, Vector.Create(2.0)) & Vector.Equals(x, x);
        result = Vector.ConditionalSelect(square, x * x, result);
        if (Any(root))
        {
            result = Vector.ConditionalSelect(root, Vector.SquareRoot(x), result);
        }

        Vector<long> settled = square | root | (whole
            & Vector.GreaterThan(size, Vector.Create(LeastProduct)) & Vector.LessThan(size, Vector.Create(GreatestProduct)));
        return All(settled) ? result : Vector.ConditionalSelect(settled, result, PowByLogarithm(x, y));
    }

    /// <summary>Repeated squaring, with each number as 26 leading bits and a rest, so that only the last sum rounds.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> MultiplyOut(Vector<double> x, Vector<double> whole)
    {
        Vector<long> bits = Vector.AsVectorInt64(Vector.Abs(whole) + Vector.Create(RoundingShift)) & Vector.Create(0xFFL);
        Vector<double> factorHigh = Leading(x), factorLow = x - factorHigh;
        Vector<long> odd = Vector.Equals(bits & Vector<long>.One, Vector<long>.One);
        Vector<double> high = Vector.ConditionalSelect(odd, factorHigh, Vector<double>.One), low = ZeroUnless(odd, factorLow);
        for (bits >>>= 1; Any(bits); bits >>>= 1)
        {
            factorHigh = Regroup(factorHigh * factorHigh, factorLow * (factorHigh + factorHigh + factorLow), out factorLow);
            odd = Vector.Equals(bits & Vector<long>.One, Vector<long>.One);
            if (Any(odd))
            {
                Vector<double> small = (high * factorLow) + (low * (factorHigh + factorLow));
                high = Vector.ConditionalSelect(odd, Regroup(high * factorHigh, small, out Vector<double> rest), high);
                low = Vector.ConditionalSelect(odd, rest, low);
            }
        }

        Vector<double> product = high + low;
        Vector<long> negative = Vector.LessThan(whole, Vector<double>.Zero);
        return Any(negative) ? Vector.ConditionalSelect(negative, Vector<double>.One / product, product) : product;
    }

    [MethodImpl(Inlined)]
    private static Vector<double> Regroup(Vector<double> large, Vector<double> small, out Vector<double> rest)
    {
        Vector<double> leading = Leading(large + small);
        rest = large - leading + small;
        return leading;
    }

    [MethodImpl(Called)]
    private static Vector<double> PowByLogarithm(Vector<double> x, Vector<double> y)
    {
        Vector<double> size = Vector.Abs(x);
        bool isOrdinary = ArePositiveNormal(x);
        Vector<double> f = isOrdinary ? Factor(x, out Vector<double> exponent) : FactorAnySize(size, out exponent);
        Vector<double> logHigh = LongLog(f, exponent, out Vector<double> logLow);

        Vector<double> yHigh = Leading(y), power = y * logHigh;
        Vector<double> shifted = (power * Log2OfE) + Vector.Create(RoundingShift), twos = shifted - Vector.Create(RoundingShift);
        Vector<double> small = ((y - yHigh) * logHigh) + (y * logLow) - (twos * Ln2Low);
        Vector<double> unscaled = ExpNearZero((yHigh * logHigh) - (twos * Ln2High) + small);
        return isOrdinary && Vector.LessThanAll(Vector.Abs(power), Vector.Create(OrdinaryPower))
            ? AddToExponent(unscaled, shifted)
            : WithSpecialPowers(x, y, ScaleToAnySize(unscaled, twos, y * WithInfiniteLogs(size, logHigh)));
    }

    /// <summary>ln(2^twos · (1 + f)) as 26 bits and a rest: 63 in all, as a power magnifies its error 700 times.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> LongLog(Vector<double> f, Vector<double> twos, out Vector<double> rest)
    {
        // ln(1 + f) = 2s + 2s³/3 + ..., with s = f / (2 + f). The first 17 bits of s have an exact cube.
        Vector<double> inverse = Vector<double>.One / (f + Vector.Create(2.0)), fHigh = Leading(f);
        Vector<double> sHigh = Leading(f * inverse, bits: 17), first = sHigh + sHigh;
        Vector<double> sLow = (f - first - (sHigh * fHigh) - (sHigh * (f - fHigh))) * inverse;
        Vector<double> s = sHigh + sLow, square = s * s;

        Vector<double> cube = sHigh * sHigh * sHigh, second = Leading(cube * (2.0 / 3));
        Vector<double> cubeRest = cube - (second * 1.5) + (sLow * (square + (sHigh * (s + sHigh))));
        Vector<double> others =
            sLow + sLow + (cubeRest * (2.0 / 3)) + (twos * Ln2Low) + (s * square * square * Minimax.LongLog(square));

        Vector<double> whole = twos * Ln2High, leading = Leading(whole + first + second + others);
        rest = whole - leading + first + second + others;
        return leading;
    }

    /// <summary>Applies IEEE 754's rules for signs, NaN and the results that are 1, given |x|^y.</summary>
    [MethodImpl(Called)]
    private static Vector<double> WithSpecialPowers(Vector<double> x, Vector<double> y, Vector<double> magnitude)
    {
        Vector<double> one = Vector<double>.One, infinity = Vector.Create(double.PositiveInfinity);
        Vector<long> whole = IsWhole(Vector.Abs(y)), odd = Vector.AndNot(whole, IsWhole(Vector.Abs(y) * 0.5));
        Vector<long> unit = Vector.Equals(Vector.Abs(x), one);
        Vector<double> result = Vector.ConditionalSelect(unit, one, magnitude) | ZeroUnless(odd, SignOf(x));

        Vector<long> real = Vector.GreaterThanOrEqual(x, Vector<double>.Zero) | Vector.Equals(x, -infinity) | whole;
        result = NaNUnless(real & Vector.Equals(x, x) & Vector.Equals(y, y), result);
        return Vector.ConditionalSelect(Vector.Equals(x, one) | Vector.Equals(y, Vector<double>.Zero), one, result);
    }

    [MethodImpl(Inlined)]
    private static Vector<long> IsWhole(Vector<double> size) =>
        Vector.GreaterThanOrEqual(size, Vector.Create(TwoToThe52))
        | Vector.Equals(size + Vector.Create(TwoToThe52) - Vector.Create(TwoToThe52), size);
}
