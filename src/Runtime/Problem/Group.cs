using System.Collections;
using System.ComponentModel;
using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Results;

/// <summary>The values of a parameter that has a <c>Count</c>. It owns them, and converts to a span.</summary>
/// <typeparam name="TNumber"><c>double</c> or <c>int</c>.</typeparam>
/// <typeparam name="TStorage">A generated inline array of them.</typeparam>
[SuppressMessage("Usage", "CA2231", Justification = "A position has no operators either.")]
public readonly struct Group<TNumber, TStorage> : IReadOnlyList<TNumber>, IEquatable<Group<TNumber, TStorage>>
    where TNumber : unmanaged, INumberBase<TNumber>
    where TStorage : unmanaged
{
    private readonly TStorage _storage;

    /// <summary>For generated code: takes the group's coordinates.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Group(ReadOnlySpan<double> coordinates)
    {
        Span<TNumber> numbers = MemoryMarshal.Cast<TStorage, TNumber>(new Span<TStorage>(ref _storage));
        for (int index = 0; index < numbers.Length; index++)
        {
            numbers[index] = TNumber.CreateSaturating(coordinates[index]);
        }
    }

    /// <summary>The parameter's <c>Count</c>.</summary>
    public int Length => Unsafe.SizeOf<TStorage>() / Unsafe.SizeOf<TNumber>();

    int IReadOnlyCollection<TNumber>.Count => Length;

    [UnscopedRef]
    private ReadOnlySpan<TNumber> Numbers => MemoryMarshal.Cast<TStorage, TNumber>(new ReadOnlySpan<TStorage>(in _storage));

    /// <inheritdoc/>
    public TNumber this[int index] => Numbers[index];

    /// <summary>The values as the objective takes them.</summary>
    public static implicit operator ReadOnlySpan<TNumber>(in Group<TNumber, TStorage> group) => group.Numbers;

    /// <summary>Copies the values to a new array.</summary>
    public TNumber[] ToArray() => Numbers.ToArray();

    /// <summary>Copies the values without allocating.</summary>
    public void CopyTo(Span<TNumber> destination) => Numbers.CopyTo(destination);

    /// <summary>Enumerates the values without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<TNumber> IEnumerable<TNumber>.GetEnumerator() => ToArray().AsEnumerable().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => ToArray().GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(Group<TNumber, TStorage> other) => Numbers.SequenceEqual(other.Numbers);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is Group<TNumber, TStorage> other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Numbers[0], Numbers[^1]);

    /// <summary>The first few values, the same in every culture.</summary>
    public override string ToString() => PositionText.List(Numbers);

    /// <summary>What <c>foreach</c> uses.</summary>
    public struct Enumerator
    {
        private readonly Group<TNumber, TStorage> _group;
        private int _index;

        internal Enumerator(Group<TNumber, TStorage> group) => (_group, _index) = (group, -1);

        /// <inheritdoc cref="IEnumerator.Current"/>
        public readonly TNumber Current => _group[_index];

        /// <inheritdoc cref="IEnumerator.MoveNext"/>
        public bool MoveNext() => ++_index < _group.Length;
    }
}
