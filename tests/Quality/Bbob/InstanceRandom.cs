namespace Gsa.Gen.Quality;

/// <summary>
/// The random numbers that define COCO's instances: Park and Miller's minimal standard generator behind a Bays–Durham
/// shuffle. With the same numbers, instance n here is COCO's instance n.
/// </summary>
internal static class InstanceRandom
{
    private const long Modulus = int.MaxValue, Multiplier = 16_807;
    private const int TableSize = 32, WarmUp = 8;

    public static double[] Uniform(int count, long seed)
    {
        long state = seed;
        long[] table = [.. Enumerable.Range(0, WarmUp + TableSize).Select(_ => Next()).ToArray().Skip(WarmUp).Reverse()];
        long drawn = table[0];
        double[] numbers = new double[count];
        for (int index = 0; index < count; index++)
        {
            long slot = drawn / ((Modulus / TableSize) + 2);
            (drawn, table[slot]) = (table[slot], Next());
            numbers[index] = (double)drawn / Modulus;
        }

        return numbers;

        long Next() => state = state * Multiplier % Modulus;
    }

    public static double[] Normal(int count, long seed)
    {
        double[] uniform = Uniform(2 * count, seed);
        return [.. uniform[..count].Zip(uniform[count..], (u, v) => Math.Sqrt(-2 * Math.Log(u)) * Math.Cos(2 * Math.PI * v))];
    }

    public static int[] Permutation(int count, long seed) =>
        [.. Uniform(count, seed).Index().OrderBy(draw => draw.Item).Select(draw => draw.Index)];

    /// <summary>A point of a fine grid in [−4, 4], with no coordinate at 0.</summary>
    public static double[] Point(int dimension, long seed) =>
        [.. Uniform(dimension, seed).Select(u => (8 * Math.Floor(1e4 * u) / 1e4) - 4).Select(x => x == 0 ? -1e-5 : x)];

    /// <summary>A Cauchy number of scale 100, in hundredths, within ±1,000.</summary>
    public static double Offset(long seed) =>
        Math.Clamp(Math.Round(1e4 * Normal(1, seed)[0] / Normal(1, seed + 1)[0]) / 100, -1000, 1000);

    /// <summary>Orthonormal rows, by Gram and Schmidt's method.</summary>
    public static double[][] Rotation(int dimension, long seed)
    {
        double[][] rows = [.. Normal(dimension * dimension, seed).Chunk(dimension)];
        for (int row = 0; row < dimension; row++)
        {
            foreach (double[] earlier in rows[..row])
            {
                double overlap = Dot(rows[row], earlier);
                rows[row] = [.. rows[row].Zip(earlier, (a, b) => a - (overlap * b))];
            }

            double length = Math.Sqrt(Dot(rows[row], rows[row]));
            rows[row] = [.. rows[row].Select(a => a / length)];
        }

        return rows;

        static double Dot(double[] left, double[] right) => left.Zip(right, (a, b) => a * b).Sum();
    }
}
