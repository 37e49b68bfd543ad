using static Gsa.Gen.Problems.Basis;
using static Gsa.Gen.Problems.Recipe;

namespace Gsa.Gen.Problems;

/// <summary>The functions of CEC 2015. Where the report and the reference program differ, these follow the program.</summary>
internal static class Cec2015Table
{
    public static CecSuite Suite { get; } = new(2015, "CEC2015-Learning-Based", HasBiasFiles: true, Find);

    private static Ingredient[] Find(int function) => function switch
    {
        1 => [new(Elliptic)],
        2 => [new(Cigar)],
        3 => [new(Ackley)],
        4 => [new(Rastrigin)],
        5 => [new(Schwefel)],
        6 => [new(HybridA)],
        7 => [new(HybridC)],
        8 => [new(HybridE)],
        9 => [new(Unrotated(Schwefel), 20, 1, 0), new(Rastrigin, 20, 1, 200), new(HGBat, 20, 1, 100)],
        10 => [new(HybridA, 10, 1, 0), new(HybridC, 30, 1, 200), new(HybridE, 50, 1, 100)],
        11 =>
        [
            new(HGBat, 10, 10, 0), new(Rastrigin, 10, 10, 100), new(Schwefel, 10, 2.5, 200),
            new(Weierstrass, 20, 25, 400), new(Elliptic, 20, 1e-6, 300),
        ],
        12 =>
        [
            new(Schwefel, 10, 2.5, 0), new(Rastrigin, 20, 10, 100), new(Elliptic, 20, 1e-6, 200),
            new(Scaffer, 30, 10, 200), new(HappyCat, 30, 10, 100),
        ],
        13 =>
        [
            new(HybridE, 10, 1, 200), new(Rastrigin, 10, 10, 400), new(HybridA, 10, 1, 300),
            new(Schwefel, 20, 2.5, 100), new(Scaffer, 20, 10, 0),
        ],
        14 =>
        [
            new(HappyCat, 10, 10, 0), new(GriewankRosenbrock, 20, 2.5, 100), new(Schwefel, 30, 2.5, 400),
            new(Scaffer, 40, 10, 200), new(Elliptic, 50, 1e-6, 300), new(Cigar, 50, 1e-6, 400),
            new(Rastrigin, 50, 10, 300),
        ],
        15 =>
        [
            new(Rastrigin, 10, 0.1, 300), new(Weierstrass, 10, 0.25, 500), new(HappyCat, 20, 0.1, 300),
            new(Schwefel, 20, 0.025, 100), new(Rosenbrock, 30, 1e-3, 400), new(HGBat, 30, 0.1, 200),
            new(Katsuura, 40, 1e-5, 400), new(Scaffer, 40, 10, 0), new(GriewankRosenbrock, 50, 0.025, 100),
            new(Ackley, 50, 1e-3, 200),
        ],
        _ => throw new ArgumentOutOfRangeException(nameof(function), function, "CEC 2015 has functions 1 to 15."),
    };
}
