using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Kernels;

/// <summary>
/// For generated code: walks a block's attractors a group at a time, with each method naming a member of the group. It
/// holds only references, which stay in registers, and checks no index.
/// </summary>
/// <typeparam name="TNumber">A number shared by all lanes, or a vector with one for each.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public ref struct AttractorCursor<TNumber>
    where TNumber : struct
{
    private ref TNumber _positions;
    private ref PairState _pairs;
    private ref double _patterns;
    private int _left;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal AttractorCursor(ref TNumber positions, ref PairState pairs, ref double patterns, int count)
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

    /// <summary>The members' patterns of <see cref="PairWeights"/>, one member after another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly ReadOnlySpan<double> Patterns(int length) => MemoryMarshal.CreateReadOnlySpan(ref _patterns, length);

    /// <summary>Has the force rule turn a squared distance into a strength, and draws the key to the pair's weights.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly void Measure<TForce>(int member, Vector<double> squaredDistance, ref TForce force, ref LaneRandom random)
        where TForce : struct, IForce
    {
        if (member < _left)
        {
            ref PairState pair = ref Unsafe.Add(ref _pairs, member);
            pair.Strength = force.Strength(new Pair { Mass = pair.Mass, Distance = Vector.SquareRoot(squaredDistance) });
            pair.Key = PairWeights.DrawKey(ref random);
        }
    }

    /// <summary>The strength that was measured.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Strength(int member) => Unsafe.Add(ref _pairs, member).Strength;

    /// <summary>The strength under a force that ignores distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Strength<TForce>(int member, ref TForce force)
        where TForce : struct, IForce =>
        member < _left ? force.Strength(new Pair { Mass = Unsafe.Add(ref _pairs, member).Mass }) : Vector<double>.Zero;

    /// <summary>The key that was drawn.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Key(int member) => Unsafe.Add(ref _pairs, member).Key;
}
