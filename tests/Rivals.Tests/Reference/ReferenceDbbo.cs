namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceDbbo(Trace trace, int agents, double theta, double rho) : ReferenceBbo(trace, agents)
{
    public int Kept { get; private set; }

    protected override void Iterate()
    {
        base.Iterate();
        double[] best = X[Ranking[0]];
        double[][] trials = [.. Enumerable.Range(0, N).Select(i => Disrupted(i, best))];
        foreach ((int i, double[] trial) in trials.Index().Where(trial => !trial.Item.SequenceEqual(X[trial.Index])))
        {
            double value = Try(trial);
            if (value < F[i])
            {
                (X[i], F[i], Kept) = (trial, value, Kept + 1);
            }
        }
    }

    private double[] Disrupted(int i, double[] best)
    {
        double rn = X.Where((_, j) => j != i).Min(x => Distance(x, X[i])), rb = Distance(best, X[i]);
        return rb > 0 && rn / rb < theta * (1 - Trace.Progress)
            ? Point(d => Redrawn(d, X[i][d] * (rb >= 1 ? rn * (Random.Shared() - 0.5) : 1 + (rho * (Random.Shared() - 0.5)))))
            : X[i];
    }
}
