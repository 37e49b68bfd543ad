namespace Gsa.Gen.Tests.Reference;

/// <summary>GAPSO. The inertia is a function of a uniform draw.</summary>
internal sealed class ReferenceGapso(Trace trace, int agents, double pc, double pm, Func<double, double> inertia)
    : ReferencePso(trace, agents)
{
    protected override void Iterate()
    {
        int[] better = Ranking[..(N / 2)], worse = Ranking[(N / 2)..];
        double[][] children = [.. better.Select((i, k) => Child(X[i], X[better[(k + 1) % better.Length]]))];
        foreach ((int i, double[] child) in better.Zip(children))
        {
            X[i] = child;
            Evaluate(i, i + 1);
        }

        double[] g = Best;
        foreach (int i in worse)
        {
            Fly(i, g, (inertia(Random.Shared()), 2, 2), Random.Shared);
            Evaluate(i, i + 1);
        }
    }

    private double[] Child(double[] x, double[] mate)
    {
        double[] child = Random.Shared() < pc ? Blend(Random.Shared(), x, mate) : [.. x];
        double[]? noise = Random.Shared() < pm ? Normals(D) : null;
        return noise is null ? child : Point(d => Clamped(d, child[d] + (Random.Shared() * noise[d])));
    }
}
