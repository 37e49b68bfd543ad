namespace Gsa.Gen.Tests;

internal static class Statistics
{
    /// <summary>The median over the seeds 1 to <paramref name="runs"/>, which must be odd.</summary>
    public static double MedianOf(int runs, Func<long, double> run) =>
        Enumerable.Range(1, runs).Select(seed => run(seed)).Order().ElementAt(runs / 2);
}
