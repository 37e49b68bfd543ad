namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceGaGsa(Trace trace, int agents) : ReferencePopulation(trace, agents)
{
    private int _stagnant;

    public int Renewals { get; private set; }

    protected override void Iterate()
    {
        double before = BestValue;
        double[][] parents = [.. X.Select(x => x.ToArray())];

        // The solver draws for the move also when it is then replaced.
        MoveByGravity();
        if (_stagnant == 5)
        {
            Renew(parents);
            (_stagnant, Renewals) = (0, Renewals + 1);
        }

        Evaluate(0, N);
        _stagnant = BestValue < before ? 0 : _stagnant + 1;
    }

    private void Renew(double[][] parents)
    {
        double[] masses = Masses();
        for (int i = 0; i < N; i++)
        {
            double ticket = Random.Shared();
            X[i] = parents[Enumerable.Range(0, N).First(j => masses.Take(j + 1).Sum() > ticket)];
        }

        for (int i = 0; i + 1 < N; i += 2)
        {
            double s = Random.Shared() < 0.65 ? Random.Shared() : 1;
            (X[i], X[i + 1]) = (Blend(s, X[i], X[i + 1]), Blend(s, X[i + 1], X[i]));
        }

        for (int i = 0; i < N; i++)
        {
            (X[i], V[i]) = (Mutated(X[i], 0.01), new double[D]);
        }

        X[0] = [.. Best];
    }
}
