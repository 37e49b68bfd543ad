namespace Gsa.Gen.Lab.Statistics;

/// <summary>Ranks from 1 for the least item; tied items share the mean of their ranks.</summary>
/// <param name="Ranks">In the items' order.</param>
/// <param name="TieTerm">The sum of t³ − t over groups of t tied items, by which tests correct their variance.</param>
internal sealed record Ranking(double[] Ranks, double TieTerm)
{
    public static Ranking Of<T>(IReadOnlyList<T> items)
    {
        int[] order = [.. Enumerable.Range(0, items.Count).OrderBy(index => items[index])];
        var ranks = new double[items.Count];
        double tieTerm = 0;
        for (int start = 0, end = 0; start < order.Length; start = end)
        {
            while (end < order.Length && Comparer<T>.Default.Compare(items[order[start]], items[order[end]]) == 0)
            {
                end++;
            }

            for (int place = start; place < end; place++)
            {
                ranks[order[place]] = (start + end + 1) / 2.0;
            }

            tieTerm += Math.Pow(end - start, 3) - (end - start);
        }

        return new(ranks, tieTerm);
    }
}
