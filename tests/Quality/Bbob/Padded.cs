using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gsa.Gen.Quality;

/// <summary>
/// Points are followed by zeros up to a whole number of vectors. Each transformation keeps those at 0, and each sum gets
/// nothing from them. The width is fixed, so that sums have one order on every processor.
/// </summary>
internal static class Padded
{
    public const int Width = 4;

    public static int Length(int dimension) => (dimension + Width - 1) / Width * Width;

    public static Span<Vector256<double>> Vectors(Span<double> padded) => MemoryMarshal.Cast<double, Vector256<double>>(padded);

    public static Vector256<double>[] Of(IEnumerable<double> values)
    {
        double[] padded = [.. values];
        Array.Resize(ref padded, Length(padded.Length));
        return Vectors(padded).ToArray();
    }
}
