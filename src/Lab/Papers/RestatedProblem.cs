using Gsa.Gen.Lab.Studies;
using Gsa.Gen.Problems;

namespace Gsa.Gen.Lab.Papers;

/// <summary>A standard function as a paper states it: on the box ±reach, and with a constant added.</summary>
internal sealed class RestatedProblem(Problem standard, double reach, double offset) : Problem(
    standard.Name,
    [.. Enumerable.Repeat(-reach, standard.Dimension)],
    [.. Enumerable.Repeat(reach, standard.Dimension)],
    standard.Optimum + offset,
    standard.OptimumPosition.ToArray())
{
    public static Benchmark From(Benchmark standard, double reach, double offset = 0) =>
        standard with { Create = seed => new RestatedProblem(standard.Create(seed), reach, offset) };

    private protected override double ValueAt(ReadOnlySpan<double> x) => standard.Evaluate(x) + offset;
}
