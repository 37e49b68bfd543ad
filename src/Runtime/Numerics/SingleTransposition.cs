using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Gsa.Gen.Numerics;

/// <summary>Like <see cref="Transposition"/>, for floats.</summary>
internal static class SingleTransposition
{
    private const int Quad = 4;
    private const int Octet = 8;

    /// <summary>Loads the row that each lane names. The rows are not checked.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Gather(ref float rows, ReadOnlySpan<int> rowOfLane, Span<Vector<float>> lanes)
    {
        int dimension = lanes.Length;
        ref float target = ref Unsafe.As<Vector<float>, float>(ref MemoryMarshal.GetReference(lanes));
        if (Avx.IsSupported && Lanes.Singles >= Octet && dimension >= Quad)
        {
            for (int lane = 0; lane < Lanes.Singles; lane += Octet)
            {
                GatherOctet(ref rows, rowOfLane.Slice(lane, Octet), ref Unsafe.Add(ref target, lane), dimension);
            }

            return;
        }

        for (int lane = 0; lane < Lanes.Singles; lane++)
        {
            ref float row = ref Unsafe.Add(ref rows, rowOfLane[lane] * dimension);
            for (nint d = 0; d < dimension; d++)
            {
                Unsafe.Add(ref target, (d * Lanes.Singles) + lane) = Unsafe.Add(ref row, d);
            }
        }
    }

    /// <summary>Four coordinates at a time; the last four may overlap the ones before.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void GatherOctet(ref float rows, ReadOnlySpan<int> row, ref float target, int dimension)
    {
        nuint width = (nuint)Lanes.Singles, last = (nuint)(dimension - Quad);
        (nuint a, nuint b) = ((uint)(row[0] * dimension), (uint)(row[1] * dimension));
        (nuint c, nuint e) = ((uint)(row[2] * dimension), (uint)(row[3] * dimension));
        (nuint f, nuint g) = ((uint)(row[4] * dimension), (uint)(row[5] * dimension));
        (nuint h, nuint i) = ((uint)(row[6] * dimension), (uint)(row[7] * dimension));
        for (nuint next = 0; next < last + Quad; next += Quad)
        {
            nuint d = Math.Min(next, last);
            ref float from = ref Unsafe.Add(ref rows, d);
            ref float to = ref Unsafe.Add(ref target, d * width);
            Vector256<float> first = Halves(ref from, a, f), second = Halves(ref from, b, g);
            Vector256<float> third = Halves(ref from, c, h), fourth = Halves(ref from, e, i);
            Vector256<double> early = Avx.UnpackLow(first, second).AsDouble();
            Vector256<double> earlyRest = Avx.UnpackLow(third, fourth).AsDouble();
            Vector256<double> late = Avx.UnpackHigh(first, second).AsDouble();
            Vector256<double> lateRest = Avx.UnpackHigh(third, fourth).AsDouble();
            Avx.UnpackLow(early, earlyRest).AsSingle().StoreUnsafe(ref to);
            Avx.UnpackHigh(early, earlyRest).AsSingle().StoreUnsafe(ref to, width);
            Avx.UnpackLow(late, lateRest).AsSingle().StoreUnsafe(ref to, 2 * width);
            Avx.UnpackHigh(late, lateRest).AsSingle().StoreUnsafe(ref to, 3 * width);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<float> Halves(ref float rows, nuint lower, nuint upper) =>
        Vector256.Create(Vector128.LoadUnsafe(ref rows, lower), Vector128.LoadUnsafe(ref rows, upper));
}
