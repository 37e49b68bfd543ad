namespace Gsa.Gen.Tests;

internal static class Points
{
    public static double[] InBox(Problem problem, Random random) =>
    [
        .. problem.Lower.ToArray().Zip(problem.Upper.ToArray(), (lower, upper) => lower + (upper - lower) * random.NextDouble()),
    ];

    public static double[] Around(ReadOnlyMemory<double> centre, double radius, Random random) =>
        [.. centre.ToArray().Select(value => value + radius * (2 * random.NextDouble() - 1))];

    public static double ErrorAt(this Problem problem, ReadOnlySpan<double> x) => problem.Evaluate(x) - problem.Optimum;
}
