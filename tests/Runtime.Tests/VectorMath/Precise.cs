using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>A number with 128 significant bits and any exponent.</summary>
internal readonly struct Precise
{
    public const int Bits = 128;

    public Precise(BigInteger significand, int exponent)
    {
        int excess = (int)significand.GetBitLength() - Bits;
        (Significand, Exponent) = significand.IsZero ? (0, -1_000_000) : (significand >> excess, exponent + excess);
    }

    public BigInteger Significand { get; }

    public int Exponent { get; }

    public int Sign => Significand.Sign;

    public Precise Size => Sign < 0 ? -this : this;

    public double Rounded => Math.ScaleB((double)Significand, Exponent);

    public static implicit operator Precise(double x) =>
        x == 0 ? new(0, 0) : new((long)Math.ScaleB(x, 52 - Math.ILogB(x)), Math.ILogB(x) - 52);

    public static Precise operator -(Precise x) => new(-x.Significand, x.Exponent);

    public static Precise operator +(Precise x, Precise y) =>
        x.Exponent < y.Exponent ? y + x
        : x.Exponent - y.Exponent > Bits ? x
        : new((x.Significand << (x.Exponent - y.Exponent)) + y.Significand, y.Exponent);

    public static Precise operator -(Precise x, Precise y) => x + -y;

    public static Precise operator *(Precise x, Precise y) => new(x.Significand * y.Significand, x.Exponent + y.Exponent);

    public static Precise operator /(Precise x, Precise y) =>
        new((x.Significand << Bits) / y.Significand, x.Exponent - y.Exponent - Bits);

    public Precise TimesTwoToThe(int power) => new(Significand, Exponent + power);

    /// <summary>How far a double is from this number, in units in its last place.</summary>
    public double ErrorOf(double value)
    {
        if (!double.IsFinite(value))
        {
            return value == Rounded ? 0 : double.PositiveInfinity;
        }

        return (value - this).TimesTwoToThe(-Math.Max(Exponent + Bits - 53, -1074)).Size.Rounded;
    }
}
