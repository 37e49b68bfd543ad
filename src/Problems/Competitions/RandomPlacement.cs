namespace Gsa.Gen.Problems;

internal static class RandomPlacement
{
    private const double ShiftBound = 80;

    public static Placement Draw(Recipe recipe, int dimension, SplitMix random) => new(
        [.. Enumerable.Range(0, dimension).Select(_ => random.Between(-ShiftBound, ShiftBound))],
        recipe.IsRotated ? OrthogonalMatrix(dimension, random) : null,
        recipe.IsHybrid ? Permutation(dimension, random) : null);

    private static double[][] OrthogonalMatrix(int dimension, SplitMix random)
    {
        double[][] rows = new double[dimension][];
        for (int i = 0; i < dimension; i++)
        {
            double[] row = [.. Enumerable.Range(0, dimension).Select(_ => NearlyNormal(random))];
            foreach (double[] earlier in rows.AsSpan(0, i))
            {
                double overlap = Sums.Dot(row, earlier);
                for (int j = 0; j < dimension; j++)
                {
                    row[j] -= overlap * earlier[j];
                }
            }

            double length = Math.Sqrt(Sums.Dot(row, row));
            rows[i] = [.. row.Select(entry => entry / length)];
        }

        return rows;
    }

    // A sum of uniforms needs no logarithm, whose last bit differs between platforms.
    private static double NearlyNormal(SplitMix random) =>
        random.Between(-1, 1) + random.Between(-1, 1) + random.Between(-1, 1) + random.Between(-1, 1);

    private static int[] Permutation(int dimension, SplitMix random)
    {
        int[] order = [.. Enumerable.Range(0, dimension)];
        for (int i = dimension - 1; i > 0; i--)
        {
            int other = random.Below(i + 1);
            (order[i], order[other]) = (order[other], order[i]);
        }

        return order;
    }
}
