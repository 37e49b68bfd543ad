using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>The shortcuts against the definitions that they replace.</summary>
public sealed class KernelTests
{
    [Fact]
    public void Weierstrass_matches_its_series() => AssertMatches(Basis.Weierstrass, 1, 1e-10, z =>
        z.Sum(a => Enumerable.Range(0, 21).Sum(j => Math.Pow(0.5, j) * (1 + Math.Cos(Math.Tau * Math.Pow(3, j) * (a + 0.5))))));

    [Fact]
    public void Katsuura_matches_its_series() => AssertMatches(Basis.Katsuura, 10, 1e-12, z =>
    {
        static double Series(double a) =>
            Enumerable.Range(1, 32).Select(j => Math.Pow(2, j)).Sum(p => Math.Abs(p * a - Math.Floor(p * a + 0.5)) / p);

        int n = z.Length;
        IEnumerable<double> factors = z.Select((a, i) => Math.Pow(1 + (i + 1) * Series(a), 10 / Math.Pow(n, 1.2)));
        return 10.0 / (n * n) * (factors.Aggregate((p, q) => p * q) - 1);
    });

    [Fact]
    public void Schwefel_matches_its_three_cases() => AssertMatches(Basis.Schwefel, 3000, 1e-11, z =>
        z.Select(a => a + 420.9687462275036).Sum(a =>
        {
            double m = 500 - Math.Abs(a) % 500;
            return 418.9828872724338 - (Math.Abs(a) <= 500
                ? a * Math.Sin(Math.Sqrt(Math.Abs(a)))
                : Math.Sign(a) * m * Math.Sin(Math.Sqrt(m)) - Math.Pow(Math.Abs(a) - 500, 2) / (10000 * z.Length));
        }));

    [Fact]
    public void Scaffer_wraps_around() => AssertMatches(Basis.Scaffer, 100, 1e-13, z =>
        z.Select((a, i) => a * a + Math.Pow(z[(i + 1) % z.Length], 2))
            .Sum(q => 0.5 + (Math.Pow(Math.Sin(Math.Sqrt(q)), 2) - 0.5) / Math.Pow(1 + 0.001 * q, 2)));

    [Fact]
    public void Sines_and_exponentials_are_good_to_rounding() => Assert.All(Enumerable.Range(-7000, 14095), i =>
    {
        double x = i * 0.10003;
        Assert.Equal(double.SinPi(x), VectorMath.SinPi(new Vector<double>(x))[0], 1e-15);
        Assert.Equal(double.CosPi(x), VectorMath.CosPi(new Vector<double>(x))[0], 2e-15);
        Assert.Equal(1, VectorMath.Exp(new Vector<double>(x))[0] / Math.Exp(x), 1e-15);
    });

    [Theory]
    [InlineData(709.8, double.PositiveInfinity)]
    [InlineData(double.PositiveInfinity, double.PositiveInfinity)]
    [InlineData(-800, 0)]
    [InlineData(double.NegativeInfinity, 0)]
    [InlineData(double.NaN, double.NaN)]
    public void The_exponential_keeps_its_limits(double x, double expected) =>
        Assert.Equal(expected, VectorMath.Exp(new Vector<double>(x))[0]);

    private static void AssertMatches(Basis basis, double radius, double tolerance, Func<double[], double> definition)
    {
        var random = new Random(6);
        for (int trial = 0; trial < 1000; trial++)
        {
            double[] z = Points.Around(new double[1 + trial % 17], radius * Math.Pow(10, -(trial % 13)), random);

            // What follows a block must not reach its value.
            double[] scratch = [.. z, .. Enumerable.Repeat(double.NaN, Block.Overrun)];
            double expected = definition(z);
            Assert.Equal(expected, new Block(basis, z.Length).Evaluate(scratch), tolerance * Math.Max(1, expected));
        }
    }
}
