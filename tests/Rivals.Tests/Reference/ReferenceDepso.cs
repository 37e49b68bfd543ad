namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceDepso : ReferencePso
{
    public ReferenceDepso(Trace trace, int agents)
        : base(trace, agents) => (Coefficients, SpeedShare) = (_ => (0.4, 2, 2), 0.5);

    protected override void Iterate()
    {
        base.Iterate();
        double[][] trials = [.. Enumerable.Range(0, N).Select(Trial)];
        foreach ((int i, double[] trial) in trials.Index())
        {
            double value = Try(trial);
            if (value < OwnBestValue[i])
            {
                (OwnBest[i], OwnBestValue[i]) = (trial, value);
            }
        }
    }

    private double[] Trial(int i)
    {
        double[][] p = [.. Enumerable.Range(0, 4).Select(_ => OwnBest[Random.Shared(N)])];
        (double[] g, int forced) = (BestMemory, Random.Shared(D));
        return Point(d => Random.Shared() < 0.9 || d == forced
            ? Clamped(d, g[d] + (0.5 * (p[0][d] - p[1][d] + p[2][d] - p[3][d])))
            : OwnBest[i][d]);
    }
}
