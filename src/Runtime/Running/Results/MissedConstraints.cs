using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Gsa.Gen.Constraints;

namespace Gsa.Gen.Results;

/// <summary>
/// The constraints that a result misses, in their own order. They are held inline, so of more than 32 it lists those that
/// are missed by most.
/// </summary>
[SuppressMessage("Usage", "CA2231", Justification = "Only a result's own Equals compares these.")]
public readonly struct MissedConstraints : IReadOnlyList<MissedConstraint>, IEquatable<MissedConstraints>
{
    internal const int Capacity = 32;

    private const int MostShown = 4;

    private readonly Storage _listed;

    internal MissedConstraints(ReadOnlySpan<MissedConstraint> listed, int omitted)
    {
        listed.CopyTo(_listed);
        (Count, Omitted) = (listed.Length, omitted);
    }

    /// <summary>The number that are listed.</summary>
    public int Count { get; }

    /// <summary>The number that are missed too, but did not fit in the list.</summary>
    public int Omitted { get; }

    /// <inheritdoc/>
    public MissedConstraint this[int index] => _listed[..Count][index];

    /// <summary>Enumerates them without allocating.</summary>
    public Enumerator GetEnumerator() => new(this);

    IEnumerator<MissedConstraint> IEnumerable<MissedConstraint>.GetEnumerator() => Copy().GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => Copy().GetEnumerator();

    /// <inheritdoc/>
    public bool Equals(MissedConstraints other) =>
        Omitted == other.Omitted && _listed[..Count].SequenceEqual(other._listed[..other.Count]);

    /// <inheritdoc/>
    public override bool Equals(object? obj) => obj is MissedConstraints other && Equals(other);

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Count, _listed[0]);

    /// <summary>The first few, the same in every culture.</summary>
    public override string ToString()
    {
        int more = Math.Max(0, Count - MostShown) + Omitted;
        return Count == 0 ? "none" : string.Join("; ", Copy().Take(MostShown)) + (more > 0 ? $"; and {more} more" : "");
    }

    internal static MissedConstraints Of(ConstraintSet constraints, ReadOnlySpan<double> row)
    {
        Storage listed = default;
        int missed = 0;
        foreach (ref readonly PlacedConstraint constraint in constraints.Judging(row))
        {
            for (int k = constraint.First; k < constraint.End; k++)
            {
                if (constraint.Definition.AddViolation(0, row[k]) is > 0 and double amount)
                {
                    int? element = constraint.Definition.Count is null ? null : k - constraint.First;
                    Keep(listed, missed++, new MissedConstraint(constraint.Definition.HeldName, element, k, amount));
                }
            }
        }

        return new MissedConstraints(listed[..Math.Min(missed, Capacity)], Math.Max(0, missed - Capacity));
    }

    private static void Keep(Span<MissedConstraint> listed, int earlier, MissedConstraint next)
    {
        if (earlier < Capacity)
        {
            listed[earlier] = next;
            return;
        }

        int least = 0;
        for (int index = 1; index < Capacity; index++)
        {
            least = listed[index].Amount <= listed[least].Amount ? index : least;
        }

        if (next.Amount > listed[least].Amount)
        {
            listed[(least + 1)..].CopyTo(listed[least..]);
            listed[^1] = next;
        }
    }

    private List<MissedConstraint> Copy() => [.. _listed[..Count]];

    /// <summary>What <c>foreach</c> uses.</summary>
    public struct Enumerator
    {
        private readonly MissedConstraints _list;
        private int _index;

        internal Enumerator(MissedConstraints list) => (_list, _index) = (list, -1);

        /// <inheritdoc cref="IEnumerator.Current"/>
        public readonly MissedConstraint Current => _list[_index];

        /// <inheritdoc cref="IEnumerator.MoveNext"/>
        public bool MoveNext() => ++_index < _list.Count;
    }

    [InlineArray(Capacity)]
    private struct Storage
    {
        private MissedConstraint _first;
    }
}
