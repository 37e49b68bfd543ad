using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>What shared and local attractors have in common: the state of each pair, and the move's random patterns.</summary>
internal sealed class PairTable(Swarm swarm)
{
    /// <summary>The most attractors that a kernel takes at a time, and so more than the padding that it reads.</summary>
    public const int LargestGroup = 4;

    private readonly VectorBuffer _pairs = new((swarm.Capacity + LargestGroup) * PairState.Vectors);
    private readonly double[] _patterns = new double[(swarm.Capacity + LargestGroup) * PairWeights.Words(swarm.Dimension)];

    /// <summary>The number of attractors, without padding.</summary>
    public int Count { get; private set; }

    public Span<PairState> Pairs
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateSpan(ref Unsafe.As<Vector<double>, PairState>(ref _pairs.At(0)), Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Resize(int count)
    {
        Count = (uint)count <= (uint)swarm.Count ? count : throw TooMany(count);
        _pairs.Span.Slice(count * PairState.Vectors, (LargestGroup - 1) * PairState.Vectors).Clear();
    }

    public void DrawPatterns() =>
        PairWeights.DrawPatterns(_patterns.AsSpan(0, Count * PairWeights.Words(swarm.Dimension)), swarm.Random);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public AttractorCursor<TNumber> Walk<TNumber>(ref TNumber positions)
        where TNumber : struct =>
        new(ref positions, ref MemoryMarshal.GetReference(Pairs), ref MemoryMarshal.GetArrayDataReference(_patterns), Count);

    private InvalidOperationException TooMany(int count) =>
        new($"The neighbourhood chose {count} attractors in a swarm of {swarm.Count}.");
}
