using System.Runtime.CompilerServices;

namespace Gsa.Gen.Rivals;

/// <summary>Degrees of three triangular fuzzy sets, each of which falls to 0 at its neighbour's peak.</summary>
internal readonly record struct Grades(double Low, double Medium, double High)
{
    /// <summary>The memberships of a value, where the peaks are at 0, 0.5 and 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Grades Of(double value) => new(Triangle(value, 0), Triangle(value, 0.5), Triangle(value, 1));

    /// <summary>
    /// Mamdani's output: the centroid of the sets capped at these degrees and joined by max, over equally spaced points
    /// from 0 to <paramref name="end"/>. Where no set reaches a point, it is the middle.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Centroid(double end, int points)
    {
        double area = 0, moment = 0, step = end / (points - 1);
        for (int point = 0; point < points; point++)
        {
            double value = point * step;
            Grades sets = Of(value);
            double height = Math.Max(Math.Min(Low, sets.Low), Math.Max(Math.Min(Medium, sets.Medium), Math.Min(High, sets.High)));
            area += height;
            moment += height * value;
        }

        return area > 0 ? moment / area : end / 2;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Triangle(double value, double peak) => Math.Max(0, 1 - (2 * Math.Abs(value - peak)));
}
