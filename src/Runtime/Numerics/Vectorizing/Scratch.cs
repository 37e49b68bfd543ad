using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>
/// For generated code: what stands in for a method's <c>stackalloc</c> and local arrays. They grow up to 32-fold when
/// vectorised, which the stack may not hold. Each place in the code has a number, and keeps its memory on each thread.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Scratch
{
    /// <summary>Far beyond any cache, where a point at a time is faster.</summary>
    private const int MostVectors = 1 << 16;

    [ThreadStatic]
    private static VectorBuffer[]? _places;

    /// <summary>Zeros for a point in each lane, valid until this thread next asks for the same place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<Vector<double>> Vectors(int place, int length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, MostVectors);
        Span<Vector<double>> vectors = At(place, length).Span[..length];
        vectors.Clear();
        return vectors;
    }

    /// <summary>Zeros for one point, valid until this thread next asks for the same place.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Span<double> Doubles(int place, int length)
    {
        Span<double> doubles = At(place, Lanes.Blocks(length)).Scalars[..length];
        doubles.Clear();
        return doubles;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ref VectorBuffer At(int place, int length)
    {
        VectorBuffer[]? places = _places;
        return ref places is not null && place < places.Length && places[place].Length > Math.Max(length, 0)
            ? ref places[place]
            : ref Grow(place, length);
    }

    private static ref VectorBuffer Grow(int place, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        Array.Resize(ref _places, Math.Max(_places?.Length ?? 0, place + 1));
        _places[place] = new VectorBuffer(Math.Max(length + 1, 2 * _places[place].Length));
        return ref _places[place];
    }
}
