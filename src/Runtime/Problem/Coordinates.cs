using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using System.Text.Json.Serialization;
using Gsa.Gen.Kernels;
using Gsa.Gen.Results;

namespace Gsa.Gen;

/// <summary>
/// One number per dimension, written as <c>[0, 1]</c> or passed as an array or memory. An array or memory is not
/// copied until a solve starts, so one buffer can serve many solves without allocating.
/// </summary>
[CollectionBuilder(typeof(Coordinates), nameof(Create))]
[JsonConverter(typeof(ResultJson))]
[SuppressMessage("Usage", "CA2231", Justification = "Operators would make an array beside it convert in silence.")]
public readonly struct Coordinates : IJsonValue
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

    /// <summary>Whether the other holds the same numbers.</summary>
    public override bool Equals(object? obj) => obj is Coordinates other && Span.SequenceEqual(other.Span);

    /// <inheritdoc/>
    public override int GetHashCode() => Span.IsEmpty ? 0 : HashCode.Combine(Span[0], Span[^1]);

    /// <summary>The first few numbers, the same in every culture.</summary>
    public override string ToString() => PositionText.Format(Span);

    JsonConverter IJsonValue.CreateConverter() => new CoordinatesConverter();
}
