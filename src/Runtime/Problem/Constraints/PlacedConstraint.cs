using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Constraints;

/// <summary>A constraint, and where its values lie in a point's row of them.</summary>
internal readonly struct PlacedConstraint(DeclaredConstraint definition, int first)
{
    public readonly DeclaredConstraint Definition = definition;

    public int First { get; } = first;

    public int Count { get; } = definition.Count ?? 1;

    public int End => First + Count;

    public Span<double> In(Span<double> row) => row.Slice(First, Count);

    public bool Holds(ReadOnlySpan<double> row) => AddViolation(0, row) == 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double AddViolation(double total, ReadOnlySpan<double> row)
    {
        foreach (double value in row.Slice(First, Count))
        {
            total = Definition.AddViolation(total, value);
        }

        return total;
    }
}
