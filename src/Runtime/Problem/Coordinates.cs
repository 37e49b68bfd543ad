using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;

namespace Gsa.Gen;

/// <summary>
/// One number per dimension, written as <c>[0, 1]</c> or passed as an array or memory. An array or memory is not
/// copied until a solve starts, so one buffer can serve many solves without allocating.
/// </summary>
[CollectionBuilder(typeof(Coordinates), nameof(Create))]
public readonly struct Coordinates
{
    private readonly ReadOnlyMemory<double> _values;

    private Coordinates(ReadOnlyMemory<double> values) => _values = values;

    /// <summary>The numbers; empty when none were given.</summary>
    public ReadOnlySpan<double> Span => _values.Span;

    /// <summary>Wraps an array.</summary>
    public static implicit operator Coordinates(double[]? values) => new(values);

    /// <summary>Wraps a region of memory.</summary>
    public static implicit operator Coordinates(ReadOnlyMemory<double> values) => new(values);

    /// <summary>Copies the numbers into a new instance.</summary>
    public static Coordinates Create(ReadOnlySpan<double> values) => new(values.ToArray());

    /// <summary>Enumerates the numbers.</summary>
    public ReadOnlySpan<double>.Enumerator GetEnumerator() => Span.GetEnumerator();

    /// <summary>The first few numbers, the same in every culture.</summary>
    public override string ToString() => PositionText.Format(Span);
}
