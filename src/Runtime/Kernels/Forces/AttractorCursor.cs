using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Gsa.Gen.Kernels;

/// <summary>
/// For generated code: walks a field's attractors a group at a time, with each method naming a member of the group. It
/// holds only references, which stay in registers, and checks no index.
/// </summary>
/// <typeparam name="TNumber">A number shared by all lanes, or a vector with one for each.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct AttractorCursor<TNumber>
    where TNumber : struct
{
    private ref TNumber _positions;
    private ref PairState _pairs;
    private ref float _patterns;
    private int _left;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal AttractorCursor(ref TNumber positions, ref PairState pairs, ref float patterns, int count)
    {
        _positions = ref positions;
        _pairs = ref pairs;
        _patterns = ref patterns;
        _left = count;
    }

    /// <summary>Whether the group holds an attractor. Its last members may be padding, whose strength is 0.</summary>
    public readonly bool HasGroup => _left > 0;

    /// <summary>Goes on to the next group.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Skip(int group, int dimension)
    {
        _positions = ref Unsafe.Add(ref _positions, group * dimension);
        _pairs = ref Unsafe.Add(ref _pairs, group);
        _patterns = ref Unsafe.Add(ref _patterns, group * PairWeights.Words(dimension));
        _left -= group;
    }

    /// <summary>The members' positions, one after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<TNumber> Positions(int length) => MemoryMarshal.CreateReadOnlySpan(ref _positions, length);

    /// <summary>The members' patterns of random weights, one member after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<float> Patterns(int length) => MemoryMarshal.CreateReadOnlySpan(ref _patterns, length);

    /// <summary>Notes the agents' squared distances from a member.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Note(int member, Vector<float> squaredDistance) =>
        Unsafe.Add(ref _pairs, member).Distance = Vector.SquareRoot(squaredDistance);

    /// <summary>The strength that the force rule gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> Strength(int member) => Unsafe.Add(ref _pairs, member).Strength;

    /// <summary>The agents' keys to their random weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<float> Key(int member) => Unsafe.Add(ref _pairs, member).Key;
}
