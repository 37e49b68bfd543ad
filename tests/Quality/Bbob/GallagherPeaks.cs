using System.Runtime.Intrinsics;

namespace Gsa.Gen.Quality;

/// <summary>Gallagher's Gaussian peaks. They share one rotation, so a point is rotated once and not once for each.</summary>
internal sealed class GallagherPeaks
{
    private readonly int _dimension;
    private readonly Transformation _rotate;

    // Each lane is one peak.
    private readonly Vector256<double>[] _depths;
    private readonly (Vector256<double> Centre, Vector256<double> Curvature)[] _axes;

    public GallagherPeaks(int dimension, long seed, int count, double reach, double highestCondition)
    {
        (_dimension, _rotate) = (dimension, Transformations.Linear(InstanceRandom.Rotation(dimension, seed)));
        double[][] centres =
            [.. InstanceRandom.Uniform(count * dimension, seed).Select(u => reach * ((2 * u) - 1)).Chunk(dimension)];
        centres[0] = Highest = [.. centres[0].Select(x => 0.8 * x)];

        double[] ranks = Transformations.Ramp(count - 1), shares = Transformations.Ramp(dimension);
        double[] heights = [10, .. ranks.Select(rank => 1.1 + (8 * rank))];
        double[] conditions =
            [highestCondition, .. InstanceRandom.Permutation(count - 1, seed).Select(place => Math.Pow(1000, ranks[place]))];
        double[][] curvatures =
        [
            .. conditions.Select((condition, peak) => InstanceRandom.Permutation(dimension, seed + (1000 * peak))
                .Select(place => Math.Pow(condition, shares[place] - 0.5) / (2 * dimension)).ToArray()),
        ];
        double[][] rotated = [.. centres.Select(Rotated)];

        // Spare lanes repeat the last peak.
        int[][] blocks = [.. Enumerable.Range(0, Padded.Length(count)).Select(p => Math.Min(p, count - 1)).Chunk(Padded.Width)];
        _depths = [.. blocks.Select(peaks => Across(peaks, peak => Math.Log(10 / heights[peak])))];
        _axes =
        [
            .. from peaks in blocks
               from d in Enumerable.Range(0, dimension)
               select (Across(peaks, peak => rotated[peak][d]), Across(peaks, peak => curvatures[peak][d])),
        ];

        static Vector256<double> Across(int[] peaks, Func<int, double> value) => Padded.Of(peaks.Select(value))[0];
    }

    public double[] Highest { get; }

    /// <summary>Peaks are compared by their logarithms, so that only the winner needs an exponential.</summary>
    public double Evaluate(Span<double> z)
    {
        _rotate(z);
        Vector256<double> least = Vector256.Create(double.PositiveInfinity);
        for (int block = 0; block < _depths.Length; block++)
        {
            var axes = _axes.AsSpan(block * _dimension, _dimension);
            Vector256<double> depth = _depths[block];
            for (int d = 0; d < axes.Length; d++)
            {
                Vector256<double> offset = Vector256.Create(z[d]) - axes[d].Centre;
                depth += offset * offset * axes[d].Curvature;
            }

            least = Vector256.MinNative(least, depth);
        }

        double height = 10 * Math.Exp(-Math.Min(Math.Min(least[0], least[1]), Math.Min(least[2], least[3])));
        double shortfall = Transformations.OscillateValue(10 - height);
        return shortfall * shortfall;
    }

    private double[] Rotated(double[] point)
    {
        double[] padded = new double[Padded.Length(_dimension)];
        point.CopyTo(padded, 0);
        _rotate(padded);
        return padded;
    }
}
