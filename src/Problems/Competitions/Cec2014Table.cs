using static Gsa.Gen.Problems.Basis;
using static Gsa.Gen.Problems.Recipe;

namespace Gsa.Gen.Problems;

/// <summary>The functions of CEC 2014. Where the report and the reference program differ, these follow the program.</summary>
internal static class Cec2014Table
{
    public static CecSuite Suite { get; } = new(2014, "CEC2014", HasBiasFiles: false, Find);

    private static Ingredient[] Find(int function) => function switch
    {
        1 => [new(Elliptic)],
        2 => [new(Cigar)],
        3 => [new(Discus)],
        4 => [new(Rosenbrock)],
        5 => [new(Ackley)],
        6 => [new(Weierstrass)],
        7 => [new(Griewank)],
        8 => [new(Unrotated(Rastrigin))],
        9 => [new(Rastrigin)],
        10 => [new(Unrotated(Schwefel))],
        11 => [new(Schwefel)],
        12 => [new(Katsuura)],
        13 => [new(HappyCat)],
        14 => [new(HGBat)],
        15 => [new(GriewankRosenbrock)],
        16 => [new(Scaffer)],
        17 => [new(HybridA)],
        18 => [new(HybridB)],
        19 => [new(HybridC)],
        20 => [new(HybridD)],
        21 => [new(HybridE)],
        22 => [new(HybridF)],
        23 =>
        [
            new(Rosenbrock, 10, 1, 0), new(Elliptic, 20, 1e-6, 100), new(Cigar, 30, 1e-26, 200),
            new(Discus, 40, 1e-6, 300), new(Unrotated(Elliptic), 50, 1e-6, 400),
        ],
        24 => [new(Unrotated(Schwefel), 20, 1, 0), new(Rastrigin, 20, 1, 100), new(HGBat, 20, 1, 200)],
        25 => [new(Schwefel, 10, 0.25, 0), new(Rastrigin, 30, 1, 100), new(Elliptic, 50, 1e-7, 200)],
        26 =>
        [
            new(Schwefel, 10, 0.25, 0), new(HappyCat, 10, 1, 100), new(Elliptic, 10, 1e-7, 200),
            new(Weierstrass, 10, 2.5, 300), new(Griewank, 10, 10, 400),
        ],
        27 =>
        [
            new(HGBat, 10, 10, 0), new(Rastrigin, 10, 10, 100), new(Schwefel, 10, 2.5, 200),
            new(Weierstrass, 20, 25, 300), new(Elliptic, 20, 1e-6, 400),
        ],
        28 =>
        [
            new(GriewankRosenbrock, 10, 2.5, 0), new(HappyCat, 20, 10, 100), new(Schwefel, 30, 2.5, 200),
            new(Scaffer, 40, 5e-4, 300), new(Elliptic, 50, 1e-6, 400),
        ],
        29 => [new(HybridA, 10, 1, 0), new(HybridB, 30, 1, 100), new(HybridC, 50, 1, 200)],
        30 => [new(HybridD, 10, 1, 0), new(HybridE, 30, 1, 100), new(HybridF, 50, 1, 200)],
        _ => throw new ArgumentOutOfRangeException(nameof(function), function, "CEC 2014 has functions 1 to 30."),
    };
}
