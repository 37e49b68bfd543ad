using Gsa.Gen.Rivals;

namespace Gsa.Gen.Tests;

/// <summary>A solver of each rival with its defaults, named as its variant is, in a dimension that fills no vector.</summary>
internal static partial class Catalogue
{
    public const int D = 7;

    public static TheoryData<string> Variants => [.. Rival.All.Select(rival => rival.Variant)];

    public static ISolver Create(string variant) => (ISolver)Activator.CreateInstance(typeof(Catalogue).GetNestedType(variant)!)!;

    public static SolveOptions Box(double halfWidth, long budget, long seed = 1, int dimension = D) => new()
    {
        Seed = seed,
        MaxEvaluations = budget,
        Lower = Enumerable.Repeat(-halfWidth, dimension).ToArray(),
        Upper = Enumerable.Repeat(halfWidth, dimension).ToArray(),
    };

    [Solver(Dimension = D), Psogsa] public sealed partial class Psogsa;
    [Solver(Dimension = D), Ggsa] public sealed partial class Ggsa;
    [Solver(Dimension = D), Mgsa] public sealed partial class Mgsa;
    [Solver(Dimension = D), MgsaAlpha] public sealed partial class MgsaAlpha;
    [Solver(Dimension = D), FuzzyGsa] public sealed partial class FuzzyGsa;
    [Solver(Dimension = D), FsAlphaIncrease] public sealed partial class FsAlphaIncrease;
    [Solver(Dimension = D), FsAlphaDecrement] public sealed partial class FsAlphaDecrement;
    [Solver(Dimension = D), ArGsa] public sealed partial class ArGsa;
    [Solver(Dimension = D), DeGsa] public sealed partial class DeGsa;
    [Solver(Dimension = D), GaGsa] public sealed partial class GaGsa;
    [Solver(Dimension = D), Pso] public sealed partial class Pso;
    [Solver(Dimension = D), Lpso] public sealed partial class Lpso;
    [Solver(Dimension = D), Depso] public sealed partial class Depso;
    [Solver(Dimension = D), Gapso] public sealed partial class Gapso;
    [Solver(Dimension = D), De] public sealed partial class De;
    [Solver(Dimension = D), Bbo] public sealed partial class Bbo;
    [Solver(Dimension = D), Dbbo] public sealed partial class Dbbo;
    [Solver(Dimension = D), CmaEs] public sealed partial class CmaEs;
}
