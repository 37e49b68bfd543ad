using System.Numerics;
using Gsa.Gen.Components;

namespace Gsa.Gen.Tests;

public class PortableMathTests
{
    [Fact]
    public void Exp_is_within_two_units_in_the_last_place()
    {
        var random = new Random(1);
        for (int draw = 0; draw < 200_000; draw++)
        {
            double x = ((2 * random.NextDouble()) - 1) * (draw % 2 == 0 ? 745 : 1);
            AssertClose(Math.Exp(x), PortableMath.Exp(x));
        }
    }

    [Fact]
    public void Log_is_within_two_units_in_the_last_place()
    {
        var random = new Random(2);
        for (int draw = 0; draw < 200_000; draw++)
        {
            double x =
                draw % 2 == 0 ? BitConverter.Int64BitsToDouble(random.NextInt64(1, 0x7FF0L << 48)) : 2 * random.NextDouble();
            AssertClose(Math.Log(x), PortableMath.Log(x));
        }
    }

    [Fact]
    public void Tanh_is_within_four_units_in_the_last_place_also_for_tiny_arguments()
    {
        var random = new Random(3);
        for (int draw = 0; draw < 200_000; draw++)
        {
            double x = ((2 * random.NextDouble()) - 1) * Math.Pow(10, draw % 2 == 0 ? random.Next(-300, 300) : random.Next(2));
            AssertClose(Math.Tanh(x), PortableMath.Tanh(new Vector<double>(x))[0], units: 4);
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(710, double.PositiveInfinity)]
    [InlineData(-746, 0)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.NegativeInfinity, 0)]
    [InlineData(double.NaN, double.NaN)]
    public void Exp_at_the_edges(double x, double expected) => Assert.Equal(expected, PortableMath.Exp(x));

    [Theory]
    [InlineData(1, 0)]
    [InlineData(0, double.NegativeInfinity)]
    [InlineData(-1, double.NaN)]
    [InlineData(double.Epsilon, -744.4400719213812)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(double.NaN, double.NaN)]
    public void Log_at_the_edges(double x, double expected) => Assert.Equal(expected, PortableMath.Log(x));

    private static void AssertClose(double expected, double actual, int units = 2) =>
        Assert.InRange(BitConverter.DoubleToInt64Bits(actual) - BitConverter.DoubleToInt64Bits(expected), -units, units);
}
