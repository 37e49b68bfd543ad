namespace Gsa.Gen.Tests.Reference;

internal class ReferenceBbo(Trace trace, int agents) : ReferencePopulation(trace, agents)
{
    protected override void Iterate()
    {
        int[] ranking = Ranking;
        double[][] old = [.. ranking.Select(i => X[i])];
        double[] oldValues = [.. ranking.Select(i => F[i])];

        // The wheel has N − k slots for rank k, laid out from the worst rank up.
        double[][] wheel = [.. Enumerable.Range(1, N).Reverse().SelectMany(k => Enumerable.Repeat(old[k - 1], N - k))];
        foreach (int k in Enumerable.Range(1, N))
        {
            double lambda = (k - 1.0) / (N - 1);
            double[] migrated = Point(d => Random.Shared() < lambda ? wheel[Random.Shared(wheel.Length)][d] : old[k - 1][d]);
            X[ranking[k - 1]] = Mutated(migrated, 0.01);
        }

        Evaluate(0, N);
        (int worst, int secondWorst) = (Ranking[^1], Ranking[^2]);
        (X[worst], F[worst], X[secondWorst], F[secondWorst]) = (old[0], oldValues[0], old[1], oldValues[1]);
    }
}
