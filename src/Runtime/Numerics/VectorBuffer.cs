using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gsa.Gen.Numerics;

/// <summary>Vectors that start on a cache line. In an ordinary array, half of all loads would straddle two lines.</summary>
internal readonly struct VectorBuffer
{
    private const int CacheLine = 64;

    private readonly double[] _storage;
    private readonly nint _start;
    private readonly int _length;

    public VectorBuffer(int length)
    {
        _storage = GC.AllocateArray<double>((length * Lanes.Count) + (CacheLine / sizeof(double)), pinned: true);
        _start = (-Marshal.UnsafeAddrOfPinnedArrayElement(_storage, 0) & (CacheLine - 1)) / sizeof(double);
        _length = length;
    }

    public int Length => _length;

    public Span<Vector<double>> Span
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref At(0), _length);
    }

    /// <summary>The same memory, with twice the lanes.</summary>
    public Span<Vector<float>> Singles
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<Vector<double>, Vector<float>>(ref At(0)), _length);
    }

    /// <summary>The same memory, lane after lane.</summary>
    public Span<double> Scalars => _storage.AsSpan((int)_start, _length * Lanes.Count);

    /// <summary>An element, with no bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ref Vector<double> At(int index)
    {
        ref double first = ref Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(_storage), _start);
        return ref Unsafe.Add(ref Unsafe.As<double, Vector<double>>(ref first), (uint)index);
    }
}
