using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using static Gsa.Gen.Numerics.LaneBits;

namespace Gsa.Gen.Kernels;

public static partial class VectorMath
{
    private const double Log2OfEMinusOne = 0.4426950408889634;
    private const double Log10OfE = 0.4342944819032518, Log10OfEMinusHalf = -0.06570551809674817;
    private const double Log10Of2High = 0.3010299956658855, Log10Of2Low = -1.9043128467164274e-12;
    private const double TwoToThe54 = 18014398509481984;
    private const long BitsOfRootHalf = 0x3FE6A09E667F3BCD;

    private enum LogBase
    {
        E,
        Two,
        Ten,
    }

    /// <summary>The natural logarithm.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Log(Vector<double> x) =>
        ArePositiveNormal(x) ? LogOf(Factor(x, out Vector<double> twos), twos) : RareLog(x, LogBase.E);

    /// <summary>The logarithm to base 2, which is exact for powers of two.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Log2(Vector<double> x) =>
        ArePositiveNormal(x) ? Log2Of(Factor(x, out Vector<double> twos), twos) : RareLog(x, LogBase.Two);

    /// <summary>The logarithm to base 10, which is a whole number for powers of ten.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Log10(Vector<double> x) =>
        ArePositiveNormal(x) ? Log10Of(Factor(x, out Vector<double> twos), twos) : RareLog(x, LogBase.Ten);

    [MethodImpl(Called)]
    private static Vector<double> RareLog(Vector<double> x, LogBase logBase)
    {
        Vector<double> f = FactorAnySize(x, out Vector<double> twos);
        Vector<double> log = logBase switch
        {
            LogBase.E => LogOf(f, twos),
            LogBase.Two => Log2Of(f, twos),
            _ => Log10Of(f, twos),
        };
        return NaNUnless(Vector.GreaterThanOrEqual(x, Vector<double>.Zero), WithInfiniteLogs(x, log));
    }

    [MethodImpl(Inlined)]
    private static Vector<double> WithInfiniteLogs(Vector<double> x, Vector<double> log)
    {
        Vector<double> infinity = Vector.Create(double.PositiveInfinity);
        log = Vector.ConditionalSelect(Vector.Equals(x, infinity), infinity, log);
        return Vector.ConditionalSelect(Vector.Equals(x, Vector<double>.Zero), -infinity, log);
    }

    [MethodImpl(Inlined)]
    private static bool ArePositiveNormal(Vector<double> x) =>
        Vector.GreaterThanOrEqualAll(x, Vector.Create(SmallestNormal))
        && Vector.LessThanOrEqualAll(x, Vector.Create(double.MaxValue));

    /// <summary>The f for which a positive, normal x is 2^twos · (1 + f), with 1 + f between √½ and √2.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> Factor(Vector<double> x, out Vector<double> twos)
    {
        Vector<long> moved = Vector.AsVectorInt64(x) + Vector.Create(((long)ExponentBias << FractionBits) - BitsOfRootHalf);
        twos = (Vector.AsVectorDouble(moved >>> FractionBits) | Vector.Create(RoundingShift))
            - Vector.Create(RoundingShift + ExponentBias);
        Vector<long> fraction = moved & Vector.Create((1L << FractionBits) - 1);
        return Vector.AsVectorDouble(fraction + Vector.Create(BitsOfRootHalf)) - Vector<double>.One;
    }

    [MethodImpl(Inlined)]
    private static Vector<double> FactorAnySize(Vector<double> x, out Vector<double> twos)
    {
        Vector<long> subnormal = Vector.LessThan(x, Vector.Create(SmallestNormal));
        Vector<double> f = Factor(Vector.ConditionalSelect(subnormal, x * TwoToThe54, x), out twos);
        twos -= ZeroUnless(subnormal, Vector.Create(54.0));
        return f;
    }

    /// <summary>f − ln(1 + f), from ln(1 + f) = 2 atanh s with s = f / (2 + f), and 2s = f − s·f.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> LogShortfall(Vector<double> f)
    {
        Vector<double> s = f / (f + Vector.Create(2.0)), square = s * s, halfSquare = f * f * 0.5;
        return halfSquare - (s * halfSquare) - (s * square * Minimax.Log(square));
    }

    [MethodImpl(Inlined)]
    private static Vector<double> LogOf(Vector<double> f, Vector<double> twos) =>
        (twos * Ln2High) + (f - (LogShortfall(f) - (twos * Ln2Low)));

    [MethodImpl(Inlined)]
    private static Vector<double> Log2Of(Vector<double> f, Vector<double> twos) =>
        twos + (f + ((f * Log2OfEMinusOne) - (LogShortfall(f) * Log2OfE)));

    [MethodImpl(Inlined)]
    private static Vector<double> Log10Of(Vector<double> f, Vector<double> twos) =>
        (twos * Log10Of2High) + ((f * 0.5) + ((f * Log10OfEMinusHalf) + (twos * Log10Of2Low) - (LogShortfall(f) * Log10OfE)));

    /// <summary>ln(1 + x) + moreTwos · ln 2 for finite x ≥ 0, without losing a small x in the sum.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> LogOfOnePlus(Vector<double> x, Vector<double> moreTwos)
    {
        Vector<double> sum = Vector<double>.One + x, lost = (x - (sum - Vector<double>.One)) / sum;
        Vector<double> f = Factor(sum, out Vector<double> twos);
        twos += moreTwos;
        return (twos * Ln2High) + (f - (LogShortfall(f) - ((twos * Ln2Low) + lost)));
    }
}
