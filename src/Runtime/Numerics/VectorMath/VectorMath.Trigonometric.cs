using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using static Gsa.Gen.Numerics.LaneBits;

namespace Gsa.Gen.Kernels;

public static partial class VectorMath
{
    private const double TwoOverPi = 0.6366197723675814;

    // π/2 in three parts. The first two have 37 bits, so their products with up to 2^16 quarter turns are exact.
    private const double QuarterTurnHigh = 1.5707963267923333, QuarterTurnMiddle = 2.5633441515839558e-12;
    private const double QuarterTurnLow = 1.0562999066987428e-23;
    private const double OrdinaryAngle = 100_000;

    /// <summary>The sine.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Sin(Vector<double> x)
    {
        if (!Vector.LessThanAll(Vector.Abs(x), Vector.Create(OrdinaryAngle)))
        {
            return RareSinCos(x).Sin;
        }

        Vector<double> rest = Reduce(Vector.Abs(x), out Vector<long> quarters);
        return Turn(SinNearZero(rest), CosNearZero(rest), quarters) ^ SignOf(x);
    }

    /// <summary>The cosine.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Cos(Vector<double> x)
    {
        if (!Vector.LessThanAll(Vector.Abs(x), Vector.Create(OrdinaryAngle)))
        {
            return RareSinCos(x).Cos;
        }

        Vector<double> rest = Reduce(Vector.Abs(x), out Vector<long> quarters);
        return Turn(SinNearZero(rest), CosNearZero(rest), quarters + Vector<long>.One);
    }

    /// <summary>The sine and the cosine, for little more than the cost of one.</summary>
    [MethodImpl(Inlined)]
    public static (Vector<double> Sin, Vector<double> Cos) SinCos(Vector<double> x)
    {
        Vector<double> sin, cos;
        if (Vector.LessThanAll(Vector.Abs(x), Vector.Create(OrdinaryAngle)))
        {
            Vector<double> rest = Reduce(Vector.Abs(x), out Vector<long> quarters);
            Vector<double> restSin = SinNearZero(rest), restCos = CosNearZero(rest);
            sin = Turn(restSin, restCos, quarters) ^ SignOf(x);
            cos = Turn(restSin, restCos, quarters + Vector<long>.One);
        }
        else
        {
            (sin, cos) = RareSinCos(x);
        }

        return (sin, cos);
    }

    /// <summary>The tangent.</summary>
    [MethodImpl(Inlined)]
    public static Vector<double> Tan(Vector<double> x)
    {
        (Vector<double> sin, Vector<double> cos) = SinCos(x);
        return sin / cos;
    }

    [MethodImpl(Called)]
    private static (Vector<double> Sin, Vector<double> Cos) RareSinCos(Vector<double> x)
    {
        Vector<double> size = Vector.Abs(x), rest = Reduce(size, out Vector<long> quarters);
        for (int lane = 0; lane < Vector<double>.Count; lane++)
        {
            if (size[lane] is >= OrdinaryAngle and <= double.MaxValue)
            {
                (double exactRest, long exactQuarters) = HugeAngle.Reduce(size[lane]);
                rest = rest.WithElement(lane, exactRest);
                quarters = quarters.WithElement(lane, exactQuarters);
            }
        }

        Vector<double> sin = SinNearZero(rest), cos = CosNearZero(rest);
        Vector<long> finite = Vector.LessThanOrEqual(size, Vector.Create(double.MaxValue));
        return (
            NaNUnless(finite, Turn(sin, cos, quarters) ^ SignOf(x)),
            NaNUnless(finite, Turn(sin, cos, quarters + Vector<long>.One)));
    }

    /// <summary>What is left of an ordinary angle after the nearest number of quarter turns, which is in the low bits.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> Reduce(Vector<double> angle, out Vector<long> quarters)
    {
        Vector<double> shifted = (angle * TwoOverPi) + Vector.Create(RoundingShift);
        Vector<double> count = shifted - Vector.Create(RoundingShift);
        quarters = Vector.AsVectorInt64(shifted);
        return angle - (count * QuarterTurnHigh) - (count * QuarterTurnMiddle) - (count * QuarterTurnLow);
    }

    /// <summary>The sine of an angle that is some quarter turns beyond the one with this sine and cosine.</summary>
    [MethodImpl(Inlined)]
    private static Vector<double> Turn(Vector<double> sin, Vector<double> cos, Vector<long> quarters) =>
        Vector.ConditionalSelect(Vector.Equals(quarters & Vector<long>.One, Vector<long>.Zero), sin, cos)
        ^ SignOf(Vector.AsVectorDouble(quarters << 62));

    [MethodImpl(Inlined)]
    private static Vector<double> SinNearZero(Vector<double> x)
    {
        Vector<double> square = x * x;
        return x + (x * square * Minimax.Sin(square));
    }

    [MethodImpl(Inlined)]
    private static Vector<double> CosNearZero(Vector<double> x)
    {
        Vector<double> square = x * x;
        return Vector<double>.One - ((square * 0.5) - (square * square * Minimax.Cos(square)));
    }
}
