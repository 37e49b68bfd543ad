using System.Numerics;
using System.Runtime.InteropServices;
using static Gsa.Gen.Problems.Arithmetic;

namespace Gsa.Gen.Problems;

/// <summary>A base function of a fixed number of coordinates, with the constants that depend on that number.</summary>
internal sealed class Block
{
    private readonly Basis _basis;
    private readonly double[] _factors;
    private readonly double _katsuuraExponent;

    public Block(Basis basis, int length)
    {
        _basis = basis;
        Length = length;
        _factors = [.. Enumerable.Range(0, VectorsFor(length) * Width).Select(i => i < length ? Factor(i) : 0)];
        _katsuuraExponent = 10 / Math.Pow(length, 1.2);
    }

    /// <summary>How far past its coordinates a block may read and write.</summary>
    public static int Overrun => Width;

    public int Length { get; }

    public double Scale => _basis switch
    {
        Basis.Rosenbrock => 0.02048,
        Basis.Weierstrass => 0.005,
        Basis.Griewank => 6,
        Basis.Rastrigin => 0.0512,
        Basis.Schwefel => 10,
        Basis.Katsuura or Basis.HappyCat or Basis.HGBat or Basis.GriewankRosenbrock => 0.05,
        _ => 1,
    };

    /// <summary>The value at the scaled point that <paramref name="z"/> starts with, which it overwrites.</summary>
    public double Evaluate(Span<double> z) => _basis switch
    {
        Basis.Elliptic or Basis.Cigar or Basis.Discus => Sums.Total(Map<WeightedSquareTerm>(z)),
        Basis.Rosenbrock => SumOverPairs<RosenbrockTerm>(z, Length - 1),
        Basis.Ackley => Ackley(z),
        Basis.Weierstrass => Sums.Total(Map<WeierstrassTerm>(z)),
        Basis.Griewank => Griewank(z),
        Basis.Rastrigin => Sums.Total(Map<RastriginTerm>(z)),
        Basis.Schwefel => Sums.Total(Map<SchwefelTerm>(z)),
        Basis.Katsuura => Katsuura(z),
        Basis.HappyCat or Basis.HGBat => CatOrBat(z),
        Basis.GriewankRosenbrock => SumOverPairs<GriewankRosenbrockTerm>(z, Length),
        _ => SumOverPairs<ScafferTerm>(z, Length),
    };

    private double Factor(int i) => _basis switch
    {
        Basis.Elliptic => Math.Pow(10, 6.0 * i / Math.Max(Length - 1, 1)),
        Basis.Cigar => i == 0 ? 1 : 1e6,
        Basis.Discus => i == 0 ? 1e6 : 1,
        Basis.Griewank => 1 / (Math.PI * Math.Sqrt(i + 1)),
        Basis.Schwefel => 1 / (10000.0 * Length),
        Basis.Katsuura => i + 1,
        _ => 0,
    };

    private Span<double> Map<TTerm>(Span<double> z)
        where TTerm : struct, ITerm
    {
        ReadOnlySpan<Vector<double>> factors = MemoryMarshal.Cast<double, Vector<double>>(_factors);
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(z)[..factors.Length];
        for (int i = 0; i < factors.Length; i++)
        {
            vectors[i] = TTerm.At(vectors[i], factors[i]);
        }

        return z[..Length];
    }

    private double SumOverPairs<TTerm>(Span<double> z, int pairs)
        where TTerm : struct, IPairTerm
    {
        // The last coordinate's neighbour is the first.
        z[Length] = z[0];
        for (int i = 0; i < pairs; i += Width)
        {
            TTerm.At(new Vector<double>(z[i..]), new Vector<double>(z[(i + 1)..])).CopyTo(z[i..]);
        }

        return Sums.Total(z[..pairs]);
    }

    private double Ackley(Span<double> z)
    {
        double meanSquare = Sums.Dot(z[..Length], z) / Length;
        double meanCosine = 1 - 2 * Sums.Total(Map<AckleyTerm>(z)) / Length;
        return 20 * (1 - Math.Exp(-0.2 * Math.Sqrt(meanSquare))) + (Math.E - Math.Exp(meanCosine));
    }

    private double Griewank(Span<double> z)
    {
        double squares = Sums.Dot(z[..Length], z);
        return squares / 4000 + (1 - Product(Map<GriewankTerm>(z)));
    }

    // One power of the product replaces a power of each factor. At 100 coordinates the product is still below 1e120.
    private double Katsuura(Span<double> z) =>
        10.0 / (Length * Length) * (Math.Pow(Product(Map<KatsuuraTerm>(z)), _katsuuraExponent) - 1);

    // Subtracting 1 first, as the reference program does, rounds a tiny z to nothing. Without that the roots would keep the
    // error above 1e-8 at every point but the optimum itself.
    private double CatOrBat(Span<double> z)
    {
        ReadOnlySpan<double> u = Map<LessOneTerm>(z);
        double squares = Sums.Dot(u, u), sum = Sums.Total(u);
        double ridge = _basis == Basis.HappyCat
            ? Math.Sqrt(Math.Abs(squares - Length))
            : Math.Abs(squares * squares - sum * sum);
        return Math.Sqrt(ridge) + (squares / 2 + sum) / Length + 0.5;
    }

    private static double Product(ReadOnlySpan<double> factors)
    {
        double product = 1;
        foreach (double factor in factors)
        {
            product *= factor;
        }

        return product;
    }
}
