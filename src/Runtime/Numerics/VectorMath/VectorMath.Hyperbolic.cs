using System.Numerics;
using System.Runtime.CompilerServices;
using static Gsa.Gen.Numerics.LaneBits;

namespace Gsa.Gen.Kernels;

public static partial class VectorMath
{
    // Beyond the first, tanh rounds to 1. Beyond the second, x² + 1 rounds to x², and may overflow.
    private const double FlatTanh = 20, HugeSide = 1e100;

    /// <summary>The hyperbolic sine.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Sinh(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), grown = ExpMinusOne(size);
        Vector<double> result = ((grown + (grown / (grown + Vector<double>.One))) * 0.5) | SignOf(x);
        return Vector.LessThanAll(size, Vector.Create(OrdinaryPower)) ? result : WithHugeHalves(size, SignOf(x), result);
    }

    /// <summary>The hyperbolic cosine.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Cosh(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), grown = Exp(size);
        Vector<double> result = (grown + (Vector<double>.One / grown)) * 0.5;
        return Vector.LessThanAll(size, Vector.Create(OrdinaryPower))
            ? result
            : WithHugeHalves(size, Vector<double>.Zero, result);
    }

    /// <summary>The hyperbolic tangent.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Tanh(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), flat = Vector.Create(FlatTanh);
        size = Vector.ConditionalSelect(Vector.LessThan(size, flat), size, flat);
        Vector<double> grown = ExpMinusOne(size + size);
        return NaNUnless(Vector.Equals(x, x), (grown / (grown + Vector.Create(2.0))) | SignOf(x));
    }

    /// <summary>The inverse of the hyperbolic sine.</summary>
    [MethodImpl(Called)]
    public static Vector<double> Asinh(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), square = x * x, one = Vector<double>.One;
        Vector<double> excess = size + (square / (one + Vector.SquareRoot(one + square)));
        return NaNUnless(Vector.Equals(x, x), AreaOf(size, excess) | SignOf(x));
    }

    /// <summary>The inverse of the hyperbolic cosine.</summary>
    [MethodImpl(Called)]
    public static Vector<double> Acosh(Vector<double> x)
    {
        Vector<double> above = x - Vector<double>.One, excess = above + Vector.SquareRoot(above + above + (above * above));
        return NaNUnless(Vector.GreaterThanOrEqual(x, Vector<double>.One), AreaOf(x, excess));
    }

    /// <summary>The inverse of the hyperbolic tangent.</summary>
    [MethodImpl(Called)]
    public static Vector<double> Atanh(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), twice = size + size, one = Vector<double>.One;
        Vector<double> area = LogOfOnePlus(twice + (twice * size / (one - size)), Vector<double>.Zero) * 0.5;
        area = Vector.ConditionalSelect(Vector.Equals(size, one), Vector.Create(double.PositiveInfinity), area);
        return NaNUnless(Vector.LessThanOrEqual(size, one), area | SignOf(x));
    }

    /// <summary>Puts ±e^size / 2 in the lanes beyond the ordinary. It is finite a little further than e^size is.</summary>
    [MethodImpl(Called)]
    private static Vector<double> WithHugeHalves(Vector<double> size, Vector<double> sign, Vector<double> ordinary)
    {
        Vector<double> twos = Round(size * Log2OfE);
        Vector<double> half =
            ScaleToAnySize(ExpNearZero(size - (twos * Ln2High) - (twos * Ln2Low)), twos - Vector<double>.One, size);
        return Vector.ConditionalSelect(
            Vector.LessThan(size, Vector.Create(OrdinaryPower)), ordinary, NaNUnless(Vector.Equals(size, size), half | sign));
    }

    /// <summary>ln(1 + excess), which for a huge size is ln(2 · size).</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> AreaOf(Vector<double> size, Vector<double> excess)
    {
        Vector<long> huge = Vector.GreaterThan(size, Vector.Create(HugeSide));
        Vector<double> area = LogOfOnePlus(Vector.ConditionalSelect(huge, size, excess), ZeroUnless(huge, Vector<double>.One));
        return Vector.ConditionalSelect(Vector.Equals(size, Vector.Create(double.PositiveInfinity)), size, area);
    }
}
