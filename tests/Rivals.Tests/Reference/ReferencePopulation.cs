namespace Gsa.Gen.Tests.Reference;

/// <summary>What the scalar references share beyond GSA: personal bests, and points that are tried without moving.</summary>
internal abstract class ReferencePopulation(Trace trace, int agents) : ReferenceGsa(trace, agents)
{
    protected double[][] OwnBest { get; } = new double[agents][];

    protected double[] OwnBestValue { get; } = [.. Enumerable.Repeat(double.PositiveInfinity, agents)];

    protected double[] BestMemory => OwnBest[Array.IndexOf(OwnBestValue, OwnBestValue.Min())];

    protected int[] Ranking => [.. Enumerable.Range(0, N).OrderBy(i => F[i])];

    protected override void Evaluate(int first, int end)
    {
        base.Evaluate(first, end);
        for (int i = first; i < end; i++)
        {
            if (F[i] <= OwnBestValue[i])
            {
                (OwnBestValue[i], OwnBest[i]) = (F[i], [.. X[i]]);
            }
        }
    }

    protected double Try(double[] point) => Trace.Evaluate(point, new double[D]);

    protected double[] Point(Func<int, double> coordinate) => [.. Enumerable.Range(0, D).Select(coordinate)];

    protected double Width(int d) => Trace.Upper[d] - Trace.Lower[d];

    protected double Uniform(int d) => Trace.Lower[d] + (Random.Shared() * Width(d));

    protected double Clamped(int d, double x) => Math.Clamp(x, Trace.Lower[d], Trace.Upper[d]);

    protected double Redrawn(int d, double x) => x == Clamped(d, x) ? x : Uniform(d);

    protected double[] Mutated(double[] x, double rate) => Point(d => Random.Shared() < rate ? Uniform(d) : x[d]);

    protected double[] Blend(double s, double[] x, double[] y) => Point(d => (s * x[d]) + ((1 - s) * y[d]));

    /// <summary>Marsaglia's polar method.</summary>
    protected double[] Normals(int count)
    {
        List<double> normals = [];
        while (normals.Count < count)
        {
            double u = (2 * Random.Shared()) - 1, v = (2 * Random.Shared()) - 1, s = (u * u) + (v * v);
            if (s is > 0 and < 1)
            {
                normals.AddRange(u * Math.Sqrt(-2 * Math.Log(s) / s), v * Math.Sqrt(-2 * Math.Log(s) / s));
            }
        }

        return [.. normals.Take(count)];
    }
}
