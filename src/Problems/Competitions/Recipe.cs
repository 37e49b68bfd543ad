using static Gsa.Gen.Problems.Basis;

namespace Gsa.Gen.Problems;

internal enum Basis
{
    Elliptic,
    Cigar,
    Discus,
    Rosenbrock,
    Ackley,
    Weierstrass,
    Griewank,
    Rastrigin,
    Schwefel,
    Katsuura,
    HappyCat,
    HGBat,
    GriewankRosenbrock,
    Scaffer,
}

/// <summary>A simple or hybrid function: base functions, each with its share of the coordinates in tenths.</summary>
internal sealed record Recipe(params (Basis Basis, int Tenths)[] Parts)
{
    public static Recipe HybridA { get; } = new((Schwefel, 3), (Rastrigin, 3), (Elliptic, 4));

    public static Recipe HybridB { get; } = new((Cigar, 3), (HGBat, 3), (Rastrigin, 4));

    public static Recipe HybridC { get; } = new((Griewank, 2), (Weierstrass, 2), (Rosenbrock, 3), (Scaffer, 3));

    public static Recipe HybridD { get; } = new((HGBat, 2), (Discus, 2), (GriewankRosenbrock, 3), (Rastrigin, 3));

    public static Recipe HybridE { get; } = new((Scaffer, 1), (HGBat, 2), (Rosenbrock, 2), (Schwefel, 2), (Elliptic, 3));

    public static Recipe HybridF { get; } =
        new((Katsuura, 1), (HappyCat, 2), (GriewankRosenbrock, 2), (Schwefel, 2), (Ackley, 3));

    public bool IsRotated { get; private init; } = true;

    public bool IsHybrid => Parts.Length > 1;

    public static implicit operator Recipe(Basis basis) => new((basis, 10));

    public static Recipe Unrotated(Basis basis) => new((basis, 10)) { IsRotated = false };

    /// <summary>Each part's share, rounded up. The last takes what is left, which may be nothing.</summary>
    public int[] BlockLengths(int dimension)
    {
        int[] leading = [.. Parts[..^1].Select(part => (part.Tenths * dimension + 9) / 10)];
        return [.. leading, dimension - leading.Sum()];
    }
}
