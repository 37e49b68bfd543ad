namespace Gsa.Gen.Tests.Reference;

/// <summary>Sun et al. 2018, Algorithm 1.</summary>
internal sealed class ReferenceScaa(Trace trace, int agents, bool stabilityBound = true) : ReferenceGsa(trace, agents)
{
    private readonly double[] _alpha = [.. Enumerable.Repeat(20.0, agents)];
    private readonly double[] _personalBest = [.. Enumerable.Repeat(double.PositiveInfinity, agents)];
    private readonly int[] _successes = new int[agents];
    private readonly int[] _failures = new int[agents];
    private double[][]? _previousX;
    private double[] _previousF = [];

    protected override double Gravity(int i) => 100 * Math.Exp(-_alpha[i] * Trace.Progress);

    protected override void Iterate()
    {
        if (_previousX is not null)
        {
            Adapt(_previousX);
        }

        Bound();
        _previousX = [.. X.Select(x => x.ToArray())];
        _previousF = [.. F];
        base.Iterate();
    }

    private void Adapt(double[][] previousX)
    {
        double[] steps = [.. X.Zip(previousX, Distance)];
        double[] rises = [.. F.Zip(_previousF, (now, before) => now - before)];
        for (int i = 0; i < N; i++)
        {
            (_successes[i], _failures[i]) = rises[i] < 0 ? (_successes[i] + 1, 0) : (0, _failures[i] + 1);
            double stepFactor = Math.Exp(-steps[i] / (steps.Max() + Epsilon));
            if (_successes[i] >= 2)
            {
                _alpha[i] -= Random.Shared() * stepFactor * Math.Exp(rises[i] / (-rises.Min() + Epsilon));
                _successes[i] = 0;
            }
            else if (_failures[i] >= 2)
            {
                _alpha[i] += Random.Shared() * (1 - stepFactor) * (1 - Math.Exp(-rises[i] / (rises.Max() + Epsilon)));
                _failures[i] = 0;
            }
        }
    }

    private void Bound()
    {
        for (int i = 0; i < N; i++)
        {
            _personalBest[i] = Math.Min(_personalBest[i], F[i]);
        }

        double[] masses = Normalized(RawMasses(_personalBest));
        double[][] x = Rounded();
        double w = 1 - (1 / (Trace.Evaluations / Trace.Progress / N));
        for (int i = 0; i < N; i++)
        {
            double sum = Enumerable.Range(0, N).Where(j => j != i).Sum(j => masses[j] / (Distance(x[i], x[j]) + Epsilon));
            double least = stabilityBound ? Math.Log(100 * sum / (4 * (1 + w))) / Trace.Progress : double.NegativeInfinity;
            _alpha[i] = Math.Min(Math.Max(_alpha[i], least), 70);
        }
    }
}
