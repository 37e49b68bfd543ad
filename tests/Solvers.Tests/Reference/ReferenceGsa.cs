namespace Gsa.Gen.Tests.Reference;

/// <summary>Classic GSA in scalar code, from the equations. It shares no code with the product.</summary>
internal class ReferenceGsa(Trace trace, int agents)
{
    protected const double Epsilon = 2.220446049250313e-16;

    protected Trace Trace { get; } = trace;

    protected ReferenceRandom Random { get; } = new(trace.Seed, agents);

    protected int N { get; } = agents;

    protected int D { get; } = trace.Lower.Length;

    protected double[][] X { get; } = Matrix(agents, trace.Lower.Length);

    protected double[][] V { get; } = Matrix(agents, trace.Lower.Length);

    protected double[] F { get; } = new double[agents];

    protected double[] Best { get; private set; } = [];

    protected double BestValue { get; private set; } = double.PositiveInfinity;

    public void Retrace()
    {
        Place();
        Evaluate(0, N);
        while (!Trace.IsSpent)
        {
            Iterate();
        }
    }

    protected static double[][] Matrix(int rows, int columns) => [.. Enumerable.Range(0, rows).Select(_ => new double[columns])];

    protected static double Distance(double[] a, double[] b) => Math.Sqrt(a.Zip(b, (p, q) => (p - q) * (p - q)).Sum());

    protected static double[] RawMasses(double[] values)
    {
        double best = values.Min(), worst = values.Max();
        return [.. values.Select(value => best == worst ? 1 : (value - worst) / (best - worst))];
    }

    protected static double[] Normalized(double[] masses) => [.. masses.Select(mass => mass / masses.Sum())];

    protected virtual void Place()
    {
        for (int i = 0; i < N; i++)
        {
            Redraw(i);
        }
    }

    protected void Redraw(int i)
    {
        for (int d = 0; d < D; d++)
        {
            X[i][d] = Trace.Lower[d] + (Random.Shared() * (Trace.Upper[d] - Trace.Lower[d]));
        }
    }

    protected virtual void Iterate()
    {
        MoveByGravity();
        Evaluate(0, N);
    }

    protected virtual void Evaluate(int first, int end)
    {
        for (int i = first; i < end; i++)
        {
            F[i] = Trace.Evaluate(X[i]);
            if (F[i] < BestValue)
            {
                (BestValue, Best) = (F[i], [.. X[i]]);
            }
        }
    }

    protected virtual void MoveByGravity()
    {
        double[] masses = Masses();
        ulong[][] patterns = Random.Patterns(Attractors(0).Length, D);
        double[][] accelerations = [.. Enumerable.Range(0, N).Select(i => Acceleration(i, masses, patterns))];
        for (int i = 0; i < N; i++)
        {
            for (int d = 0; d < D; d++)
            {
                V[i][d] = Velocity(i, d, accelerations[i][d]);
                Step(i, d);
            }
        }
    }

    protected virtual double[] Masses() => Normalized(RawMasses(F));

    protected virtual double Gravity(int i) => 100 * Math.Exp(-20 * Trace.Progress);

    protected virtual double Kbest() => N * (2 + (98 * (1 - Trace.Progress))) / 100;

    protected virtual int[] Attractors(int i) =>
        [.. Enumerable.Range(0, N).OrderBy(j => F[j]).Take((int)Math.Round(Kbest(), MidpointRounding.AwayFromZero))];

    protected virtual double Pull(double offset, int d) => offset;

    protected virtual double Velocity(int i, int d, double acceleration) => (Random.Of(i) * V[i][d]) + acceleration;

    protected virtual void Step(int i, int d)
    {
        X[i][d] += V[i][d];
        if (X[i][d] < Trace.Lower[d] || X[i][d] > Trace.Upper[d])
        {
            X[i][d] = Trace.Lower[d] + (Random.Of(i) * (Trace.Upper[d] - Trace.Lower[d]));
        }
    }

    private double[] Acceleration(int i, double[] masses, ulong[][] patterns)
    {
        double[] acceleration = new double[D];
        double gravity = Gravity(i);
        foreach ((int k, int j) in Attractors(i).Index())
        {
            double[] weights = Random.PairWeights(i, patterns[k], D);
            double distance = Distance(X[i], X[j]);
            for (int d = 0; d < D && j != i; d++)
            {
                acceleration[d] += gravity * weights[d] * masses[j] * Pull(X[j][d] - X[i][d], d) / (distance + Epsilon);
            }
        }

        return acceleration;
    }
}
