using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Gsa.Gen.Numerics;

/// <summary>
/// Arithmetic along the coordinates of single points. Sums use four partial sums on every machine, whatever its vector
/// width, so they always round the same way.
/// </summary>
internal static class Dense
{
    private const int Width = 4;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double SquaredDistance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        b = b[..a.Length];
        Vector256<double> sums = Vector256<double>.Zero;
        int d = 0;
        for (; d <= a.Length - Width; d += Width)
        {
            Vector256<double> offset = Load(a, d) - Load(b, d);
            sums += offset * offset;
        }

        double sum = Total(sums);
        for (; d < a.Length; d++)
        {
            sum += (a[d] - b[d]) * (a[d] - b[d]);
        }

        return sum;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Load(ReadOnlySpan<double> values, int index) =>
        Vector256.LoadUnsafe(ref MemoryMarshal.GetReference(values), (nuint)index);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Total(Vector256<double> sums)
    {
        Vector128<double> halves = sums.GetLower() + sums.GetUpper();
        return halves[0] + halves[1];
    }
}
