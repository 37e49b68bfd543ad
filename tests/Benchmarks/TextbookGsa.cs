namespace Gsa.Gen.Benchmarks;

/// <summary>
/// Classic GSA as a careful programmer would write it without SIMD: jagged arrays with their rows hoisted, the fast
/// unseeded <see cref="Random"/>, one division per pair, and nothing allocated inside an iteration.
/// </summary>
internal sealed class TextbookGsa(int dimension, int agents, double lower, double upper)
{
    private const double Epsilon = 2.220446049250313e-16;

    private readonly Random _random = new();
    private readonly double[][] _positions = Matrix(agents, dimension);
    private readonly double[][] _velocities = Matrix(agents, dimension);
    private readonly double[][] _accelerations = Matrix(agents, dimension);
    private readonly double[] _values = new double[agents];
    private readonly double[] _masses = new double[agents];
    private readonly int[] _ranking = new int[agents];

    public double Minimize(Func<ReadOnlySpan<double>, double> objective, int iterations)
    {
        for (int i = 0; i < agents; i++)
        {
            Array.Clear(_velocities[i]);
            for (int d = 0; d < dimension; d++)
            {
                _positions[i][d] = Draw();
            }
        }

        double best = double.PositiveInfinity;
        for (int t = 1; t <= iterations; t++)
        {
            for (int i = 0; i < agents; i++)
            {
                _values[i] = objective(_positions[i]);
                best = Math.Min(best, _values[i]);
            }

            double progress = (double)t / iterations;
            WeighAndRank();
            int attractors = (int)Math.Round(agents * (2 + (98 * (1 - progress))) / 100, MidpointRounding.AwayFromZero);
            for (int i = 0; i < agents; i++)
            {
                Accelerate(i, attractors, gravity: 100 * Math.Exp(-20 * progress));
            }

            Move();
        }

        return best;
    }

    private static double[][] Matrix(int rows, int columns) => [.. Enumerable.Range(0, rows).Select(_ => new double[columns])];

    private double Draw() => lower + (_random.NextDouble() * (upper - lower));

    private void WeighAndRank()
    {
        double best = _values.Min(), worst = _values.Max(), total = 0;
        for (int i = 0; i < agents; i++)
        {
            _masses[i] = best == worst ? 1 : (_values[i] - worst) / (best - worst);
            total += _masses[i];
            _ranking[i] = i;
        }

        for (int i = 0; i < agents; i++)
        {
            _masses[i] /= total;
        }

        Array.Sort(_values, _ranking);
    }

    private void Accelerate(int i, int attractors, double gravity)
    {
        Random random = _random;
        double[] own = _positions[i], acceleration = _accelerations[i];
        Array.Clear(acceleration);
        for (int k = 0; k < attractors; k++)
        {
            int j = _ranking[k];
            if (j == i)
            {
                continue;
            }

            double[] other = _positions[j];
            double squared = 0;
            for (int d = 0; d < own.Length; d++)
            {
                double offset = other[d] - own[d];
                squared += offset * offset;
            }

            double strength = gravity * _masses[j] / (Math.Sqrt(squared) + Epsilon);
            for (int d = 0; d < own.Length; d++)
            {
                acceleration[d] += random.NextDouble() * strength * (other[d] - own[d]);
            }
        }
    }

    private void Move()
    {
        for (int i = 0; i < agents; i++)
        {
            double[] position = _positions[i], velocity = _velocities[i], acceleration = _accelerations[i];
            for (int d = 0; d < position.Length; d++)
            {
                velocity[d] = (_random.NextDouble() * velocity[d]) + acceleration[d];
                double next = position[d] + velocity[d];
                position[d] = next < lower || next > upper ? Draw() : next;
            }
        }
    }
}
