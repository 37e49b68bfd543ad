namespace Gsa.Gen.Tests.Reference;

/// <summary>Classic GSA in scalar code, from the equations. It shares no code with the product.</summary>
internal class ReferenceGsa(Trace trace, int agents)
{
    protected const double Epsilon = 2.220446049250313e-16;

    /// <summary>The solver sums the force in single precision, so each term may be off by this share.</summary>
    private const double ForceRounding = 1e-6;

    /// <summary>How far that rounding may have moved each coordinate. It fades, as the velocity that carries it does.</summary>
    private readonly double[][] _rounding = Matrix(agents, trace.Lower.Length);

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
            F[i] = Trace.Evaluate(X[i], _rounding[i]);
            _rounding[i] = [.. _rounding[i].Select(error => 0.9 * error)];
            if (F[i] < BestValue)
            {
                (BestValue, Best) = (F[i], [.. X[i]]);
            }
        }
    }

    protected virtual void MoveByGravity()
    {
        double[] masses = Masses();
        Func<int, int, int, double> weights = Random.PairWeights(D);
        double[][] rounded = Rounded();
        double[][] accelerations = [.. Enumerable.Range(0, N).Select(i => Acceleration(i, rounded, masses, weights))];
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

    /// <summary>The positions as the force sees them: measured from the best agent, in single precision.</summary>
    protected double[][] Rounded()
    {
        double[] centre = X[Array.IndexOf(F, F.Min())];
        return [.. X.Select(x => x.Zip(centre, (coordinate, origin) => (double)(float)(coordinate - origin)).ToArray())];
    }

    private double[] Acceleration(int i, double[][] x, double[] masses, Func<int, int, int, double> weight)
    {
        double[] acceleration = new double[D];
        double gravity = Gravity(i);
        foreach ((int k, int j) in Attractors(i).Index().Where(attractor => attractor.Item != i))
        {
            double distance = Distance(x[i], x[j]);
            for (int d = 0; d < D; d++)
            {
                double term = gravity * weight(i, k, d) * masses[j] * Pull((float)(x[j][d] - x[i][d]), d) / (distance + Epsilon);
                acceleration[d] += term;
                _rounding[i][d] += ForceRounding * Math.Abs(term);
            }
        }

        return acceleration;
    }
}
