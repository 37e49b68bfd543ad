using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: one block's half of the pulls that were summed in single precision.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly ref struct PullReader
{
    private readonly ref float _pulls;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal PullReader(ref float pulls) => _pulls = ref pulls;

    /// <summary>The pull along a coordinate, which is not checked.</summary>
    public Vector<double> this[int d]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector.WidenLower(Vector.LoadUnsafe(ref _pulls, (uint)d * (nuint)Lanes.Singles)) * PairWeights.Scale(d);
    }
}
