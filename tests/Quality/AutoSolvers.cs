using Gsa.Gen.Problems;

namespace Gsa.Gen.Quality;

/// <summary>The default solver in each dimension that the problems have. It is told a problem's box and nothing else.</summary>
internal static partial class AutoSolvers
{
    public static double Solve(Problem problem, long budget, long seed)
    {
        var options = new SolveOptions { Seed = seed, MaxEvaluations = budget, Lower = problem.Lower, Upper = problem.Upper };
        return problem.Dimension switch
        {
            2 => new Auto2().Solve(problem.Evaluate, options).Value,
            3 => new Auto3().Solve(problem.Evaluate, options).Value,
            4 => new Auto4().Solve(problem.Evaluate, options).Value,
            5 => new Auto5().Solve(problem.Evaluate, options).Value,
            6 => new Auto6().Solve(problem.Evaluate, options).Value,
            7 => new Auto7().Solve(problem.Evaluate, options).Value,
            8 => new Auto8().Solve(problem.Evaluate, options).Value,
            9 => new Auto9().Solve(problem.Evaluate, options).Value,
            30 => new Auto30().Solve(problem.Evaluate, options).Value,
            _ => throw new ArgumentException($"There is no solver in {problem.Dimension} dimensions.", nameof(problem)),
        };
    }

    /// <summary>Whether 20,000 evaluations per parameter reach the certified sum of squares.</summary>
    public static bool Fits(Problem problem, long seed) =>
        Solve(problem, 20_000 * problem.Dimension, seed) - problem.Optimum <= Math.Max(1e-6 * problem.Optimum, 1e-18);

    [Solver(Dimension = 2)] private sealed partial class Auto2;
    [Solver(Dimension = 3)] private sealed partial class Auto3;
    [Solver(Dimension = 4)] private sealed partial class Auto4;
    [Solver(Dimension = 5)] private sealed partial class Auto5;
    [Solver(Dimension = 6)] private sealed partial class Auto6;
    [Solver(Dimension = 7)] private sealed partial class Auto7;
    [Solver(Dimension = 8)] private sealed partial class Auto8;
    [Solver(Dimension = 9)] private sealed partial class Auto9;
    [Solver(Dimension = 30)] private sealed partial class Auto30;
}
