namespace Gsa.Gen.Tests.Reference;

/// <summary>DE/rand/1/bin, and with a move of GSA before each generation, DE-GSA.</summary>
internal sealed class ReferenceDe(Trace trace, int agents, double f, double cr, bool withGsa = false)
    : ReferencePopulation(trace, agents)
{
    protected override void Iterate()
    {
        if (withGsa)
        {
            base.Iterate();
        }

        double[][] trials = [.. Enumerable.Range(0, N).Select(Trial)];
        foreach ((int i, double[] trial) in trials.Index())
        {
            double value = Try(trial);
            if (value <= F[i])
            {
                (X[i], F[i]) = (trial, value);
            }
        }
    }

    private double[] Trial(int i)
    {
        List<int> chosen = [i];
        while (chosen.Count < 4)
        {
            chosen = [.. chosen.Append(Random.Shared(N)).Distinct()];
        }

        (double[] a, double[] b, double[] c, int forced) = (X[chosen[1]], X[chosen[2]], X[chosen[3]], Random.Shared(D));
        return Point(d => Random.Shared() < cr || d == forced ? Redrawn(d, a[d] + (f * (b[d] - c[d]))) : X[i][d]);
    }
}
