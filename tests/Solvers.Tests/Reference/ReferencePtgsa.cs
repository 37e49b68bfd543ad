namespace Gsa.Gen.Tests.Reference;

/// <summary>Joshi and Bansal 2020, Algorithms 1 to 3, with the whole matrix kept. It tunes α, or else G0.</summary>
internal sealed class ReferencePtgsa(Trace trace, int agents, double[] values, bool tunesG0 = false) : ReferenceGsa(trace, agents)
{
    private readonly double[][] _columns = [.. values.Select(_ => Enumerable.Repeat(1.0, agents).ToArray())];
    private int _column;

    protected override double Gravity(int i) =>
        tunesG0 ? values[_column] * Math.Exp(-20 * Trace.Progress) : 100 * Math.Exp(-values[_column] * Trace.Progress);

    protected override void Iterate()
    {
        double[] means = [.. _columns.Select(column => column.Average())];
        int[] heaviest = [.. Enumerable.Range(0, means.Length).Where(j => means[j] == means.Max())];
        _column = heaviest[Random.Shared(heaviest.Length)];

        double[] before = [.. F];
        base.Iterate();
        double[] gains = [.. before.Zip(F, (previous, current) => previous - current)];
        bool oneSign = gains.All(gain => gain >= 0) || gains.All(gain => gain < 0);
        _columns[_column] =
        [
            .. gains.Select(gain =>
                gains.Distinct().Count() == 1 ? -2 : oneSign ? Math.Tanh(gain / N) : Math.Abs(Math.Tanh(gain / N))),
        ];
    }
}
