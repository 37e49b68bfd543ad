namespace Gsa.Gen.Lab.Statistics;

/// <summary>P-values adjusted for being one of several, in the order given.</summary>
internal static class AdjustedP
{
    public static double[] Holm(IReadOnlyList<double> p) => Ascending(p, sorted =>
        sorted.Select((_, i) => Enumerable.Range(0, i + 1).Max(j => (sorted.Length - j) * sorted[j])));

    public static double[] Hochberg(IReadOnlyList<double> p) => StepUp(p, place => p.Count - place);

    public static double[] BenjaminiHochberg(IReadOnlyList<double> p) => StepUp(p, place => p.Count / (place + 1.0));

    /// <summary>The greatest Simes p-value of any set with the hypothesis: at each size, that with the greatest others.</summary>
    public static double[] Hommel(IReadOnlyList<double> p) => Ascending(p, sorted =>
        sorted.Select((own, i) => Enumerable.Range(0, sorted.Length).Max(others =>
            Simes([.. sorted.Where((_, j) => j != i).TakeLast(others).Append(own).Order()]))));

    private static double Simes(double[] sorted) => sorted.Select((p, place) => sorted.Length * p / (place + 1)).Min();

    private static double[] StepUp(IReadOnlyList<double> p, Func<int, double> factor) => Ascending(p, sorted =>
        sorted.Select((_, i) => Enumerable.Range(i, sorted.Length - i).Min(j => factor(j) * sorted[j])));

    private static double[] Ascending(IReadOnlyList<double> p, Func<double[], IEnumerable<double>> adjust)
    {
        int[] order = [.. Enumerable.Range(0, p.Count).OrderBy(index => p[index])];
        double[] adjusted = [.. adjust([.. order.Select(index => p[index])]).Select(value => Math.Min(value, 1))];
        Array.Sort(order, adjusted);
        return adjusted;
    }
}
