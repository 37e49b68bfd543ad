using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using static Gsa.Gen.Numerics.LaneBits;

namespace Gsa.Gen.Kernels;

public static partial class VectorMath
{
    // π/4 in two parts. The first ends in three zero bits, so its small multiples are exact.
    private const double EighthTurnHigh = Math.PI / 4, EighthTurnLow = 3.061616997868383e-17;
    private const double TanOfSixteenthTurn = 0.41421356237309503;

    // Between these, the sum of two sides neither overflows nor comes near the subnormals.
    private const double ShortSides = 1e-290, LongSides = 1e300;

    /// <summary>The angle with this sine.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Asin(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x);
        Vector<long> steep = Vector.GreaterThan(size, Vector.Create(0.5));
        Vector<double> times = Vector.ConditionalSelect(steep, Vector.Create(-2.0), Vector<double>.One);
        Vector<double> angle = ArcOf(size, steep, ZeroUnless(steep, Vector.Create(2.0)), times);
        return NaNUnless(Vector.LessThanOrEqual(size, Vector<double>.One), angle | SignOf(x));
    }

    /// <summary>The angle with this cosine.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Acos(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), two = Vector.Create(2.0);
        Vector<long> steep = Vector.GreaterThan(size, Vector.Create(0.5));
        Vector<double> times = Vector.ConditionalSelect(steep, two, Vector.Create(-1.0)) ^ SignOf(x);
        Vector<double> angle = ArcOf(size, steep, two - ZeroUnless(steep, times), times);
        return NaNUnless(Vector.LessThanOrEqual(size, Vector<double>.One), angle);
    }

    /// <summary>The angle with this tangent.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Atan(Vector<double> x) => NaNUnless(Vector.Equals(x, x), AngleOf(x, Vector<double>.One));

    /// <summary>The angle of the point (x, y).</summary>
    [MethodImpl(Called)]
    public static Vector<double> Atan2(Vector<double> y, Vector<double> x)
    {
        Vector<double> sides = Vector.Abs(x) + Vector.Abs(y);
        return All(Vector.GreaterThanOrEqual(sides, Vector.Create(ShortSides))
            & Vector.LessThanOrEqual(sides, Vector.Create(LongSides)))
            ? AngleOf(y, x)
            : RareAtan2(y, x, sides);
    }

    /// <summary>Moves each point that is too near or too far to an ordinary one at the same angle.</summary>
    [MethodImpl(Called)]
    private static Vector<double> RareAtan2(Vector<double> y, Vector<double> x, Vector<double> sides)
    {
        Vector<double> one = Vector<double>.One, infinity = Vector.Create(double.PositiveInfinity);
        Vector<double> scale = Vector.ConditionalSelect(
            Vector.LessThan(sides, Vector.Create(ShortSides)),
            Vector.Create(TwoToThe54 * TwoToThe54),
            Vector.ConditionalSelect(Vector.GreaterThan(sides, Vector.Create(LongSides)), Vector.Create(0.25), one));
        Vector<long> endlessX = Vector.Equals(Vector.Abs(x), infinity), endlessY = Vector.Equals(Vector.Abs(y), infinity);
        Vector<long> origin = Vector.Equals(sides, Vector<double>.Zero), replaced = endlessX | endlessY | origin;
        Vector<double> angle = AngleOf(
            Vector.ConditionalSelect(replaced, ZeroUnless(endlessY, one) | SignOf(y), y * scale),
            Vector.ConditionalSelect(replaced, ZeroUnless(endlessX | origin, one) | SignOf(x), x * scale));
        return NaNUnless(Vector.Equals(sides, sides), angle);
    }

    /// <summary>eighths · π/4 + times · asin s, where s is the size, or for a steep one √((1 − size) / 2).</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> ArcOf(Vector<double> size, Vector<long> steep, Vector<double> eighths, Vector<double> times)
    {
        Vector<double> square = Vector.ConditionalSelect(steep, (Vector<double>.One - size) * 0.5, size * size);
        Vector<double> first = times * Vector.ConditionalSelect(steep, Vector.SquareRoot(square), size);
        return (eighths * EighthTurnHigh) + first + ((first * square * Minimax.Asin(square)) + (eighths * EighthTurnLow));
    }

    /// <summary>Turns the point by the nearest multiple of π/4, which leaves a small tangent for one division.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> AngleOf(Vector<double> y, Vector<double> x)
    {
        Vector<double> rise = Vector.Abs(y), run = Vector.Abs(x), two = Vector.Create(2.0);
        Vector<long> rises = Vector.GreaterThan(rise, run * TanOfSixteenthTurn);
        Vector<long> runs = Vector.GreaterThan(run, rise * TanOfSixteenthTurn);
        Vector<double> tangent =
            (ZeroUnless(runs, rise) - ZeroUnless(rises, run)) / (ZeroUnless(runs, run) + ZeroUnless(rises, rise));
        Vector<double> shortOfUpright = ZeroUnless(runs, two - ZeroUnless(rises, Vector<double>.One));

        // A negative x mirrors the angle about π/2.
        Vector<double> eighths = two - (shortOfUpright ^ SignOf(x)), square = tangent * tangent;
        tangent ^= SignOf(x);
        Vector<double> small = (tangent * square * Minimax.Atan(square)) + (eighths * EighthTurnLow);
        return ((eighths * EighthTurnHigh) + tangent + small) | SignOf(y);
    }
}
