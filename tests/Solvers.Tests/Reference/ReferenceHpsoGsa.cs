namespace Gsa.Gen.Tests.Reference;

/// <summary>Jiang et al. 2020, Figure 2, with the best updated after every 8 particles.</summary>
internal sealed class ReferenceHpsoGsa(Trace trace, int agents, bool dependent = true, int interval = 20, int stagnation = 4)
    : ReferenceGsa(trace, agents)
{
    private readonly double[][] _ownBest = Matrix(agents, trace.Lower.Length);
    private readonly double[] _ownBestValue = [.. Enumerable.Repeat(double.PositiveInfinity, agents)];
    private double _previousBest = double.NaN;
    private int _iteration;
    private int _stagnant;

    public int GravitySteps { get; private set; }

    protected override void Place()
    {
        base.Place();
        for (int i = 0; i < N; i++)
        {
            for (int d = 0; d < D; d++)
            {
                V[i][d] = ((2 * Random.Shared()) - 1) * SpeedLimit(d);
            }
        }
    }

    protected override void Iterate()
    {
        _previousBest = _iteration++ == 0 ? BestValue : _previousBest;
        double progress = Trace.Progress;
        for (int first = 0; first < N; first += 8)
        {
            for (int i = first; i < Math.Min(first + 8, N); i++)
            {
                MoveParticle(i, w: 0.9 - (0.5 * progress), c1: 2.5 - (2 * progress), c2: 0.5 + (2 * progress));
            }

            Evaluate(first, Math.Min(first + 8, N));
        }

        _stagnant = Math.Abs(_previousBest - BestValue) <= 0.01 ? _stagnant + 1 : 0;
        _previousBest = BestValue;
        if ((interval > 0 && _iteration % interval == 0) || (stagnation > 0 && _stagnant >= stagnation))
        {
            GravitySteps++;
            base.Iterate();
        }
    }

    protected override void Evaluate(int first, int end)
    {
        base.Evaluate(first, end);
        for (int i = first; i < end; i++)
        {
            if (F[i] <= _ownBestValue[i])
            {
                (_ownBestValue[i], _ownBest[i]) = (F[i], [.. X[i]]);
            }
        }
    }

    protected override void Step(int i, int d)
    {
        V[i][d] = Math.Clamp(V[i][d], -SpeedLimit(d), SpeedLimit(d));
        X[i][d] = Math.Clamp(X[i][d] + V[i][d], Trace.Lower[d], Trace.Upper[d]);
    }

    private double SpeedLimit(int d) => (Trace.Upper[d] - Trace.Lower[d]) / 4;

    private void MoveParticle(int i, double w, double c1, double c2)
    {
        for (int d = 0; d < D; d++)
        {
            double r1 = Random.Of(i), r2 = Random.Of(i);
            V[i][d] = (w * V[i][d])
                + (c1 * r1 * (dependent ? 1 - r2 : 1) * (_ownBest[i][d] - X[i][d]))
                + (c2 * r2 * (dependent ? 1 - r1 : 1) * (Best[d] - X[i][d]));
            Step(i, d);
        }
    }
}
