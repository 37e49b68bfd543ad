using System.Numerics;
using System.Runtime.CompilerServices;
using static Gsa.Gen.Problems.Arithmetic;

namespace Gsa.Gen.Problems;

/// <summary>What a coordinate and its neighbour contribute to a base function.</summary>
internal interface IPairTerm
{
    static abstract Vector<double> At(Vector<double> z, Vector<double> next);
}

internal readonly struct RosenbrockTerm : IPairTerm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> At(Vector<double> z, Vector<double> next) =>
        100 * Square(Square(z + All(1)) - (next + All(1))) + z * z;
}

internal readonly struct GriewankRosenbrockTerm : IPairTerm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> At(Vector<double> z, Vector<double> next)
    {
        Vector<double> valley = RosenbrockTerm.At(z, next);
        return Square(valley) * (1.0 / 4000) + 2 * VectorMath.SinPiSquared(valley * (1 / Math.Tau));
    }
}

internal readonly struct ScafferTerm : IPairTerm
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector<double> At(Vector<double> z, Vector<double> next)
    {
        Vector<double> squared = z * z + next * next;
        Vector<double> wave = VectorMath.SinPiSquared(Vector.SquareRoot(squared) * (1 / Math.PI));
        return All(0.5) + (wave - All(0.5)) / Square(MultiplyAdd(squared, All(0.001), 1));
    }
}
