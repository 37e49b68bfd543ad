using Gsa.Gen.Problems;

namespace Gsa.Gen.Quality;

/// <summary>A problem from Gsa.Gen.Problems.</summary>
internal sealed class SuiteProblem : TestProblem
{
    private readonly Problem _problem;

    /// <summary>In its own box, with no start.</summary>
    public SuiteProblem(Problem problem)
    {
        (_problem, Name, Optimum) = (problem, problem.Name, problem.Optimum);
        (Lower, Upper) = (problem.Lower.ToArray(), problem.Upper.ToArray());
    }

    /// <summary>From a guess, with each coordinate between ±<paramref name="bound"/>.</summary>
    public SuiteProblem(Problem problem, double[] guess, double bound)
        : this(problem) => (Guess, Lower, Upper) = (guess, Filled(Dimension, -bound), Filled(Dimension, bound));

    public override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => _problem.Evaluate(x);
}
