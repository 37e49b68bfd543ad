namespace Gsa.Gen.Tests.Reference;

/// <summary>PSO with the bests updated once a sweep.</summary>
internal class ReferencePso(Trace trace, int agents) : ReferencePopulation(trace, agents)
{
    /// <summary>The neighbours on either side; null for the global best.</summary>
    public int? EachSide { get; init; }

    /// <summary>w, c1 and c2 by progress.</summary>
    public Func<double, (double, double, double)> Coefficients { get; init; } = t => (0.9 - (0.5 * t), 2, 2);

    public double SpeedShare { get; init; } = 0.25;

    protected override void Place()
    {
        base.Place();
        for (int i = 0; i < N; i++)
        {
            V[i] = Point(d => ((2 * Random.Shared()) - 1) * Width(d) / 4);
        }
    }

    protected override void Iterate()
    {
        foreach (int i in Enumerable.Range(0, N))
        {
            double[] leader = EachSide is { } k
                ? OwnBest[Enumerable.Range(i - k + N, (2 * k) + 1).Select(j => j % N).MinBy(j => OwnBestValue[j])]
                : BestMemory;
            Fly(i, leader, Coefficients(Trace.Progress), () => Random.Of(i));
        }

        Evaluate(0, N);
    }

    protected void Fly(int i, double[] leader, (double W, double C1, double C2) by, Func<double> draw)
    {
        for (int d = 0; d < D; d++)
        {
            double v = (by.W * V[i][d]) + (by.C1 * draw() * (OwnBest[i][d] - X[i][d])) + (by.C2 * draw() * (leader[d] - X[i][d]));
            V[i][d] = Math.Clamp(v, -SpeedShare * Width(d), SpeedShare * Width(d));
            X[i][d] = Clamped(d, X[i][d] + V[i][d]);
        }
    }
}
