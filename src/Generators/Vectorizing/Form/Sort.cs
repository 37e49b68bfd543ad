using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Vectorizing;

/// <summary>How a value is held when it depends on the point.</summary>
internal enum Kind
{
    Double,

    /// <summary>An <c>int</c>, or an enum on one, as the double of the same value.</summary>
    Int,

    /// <summary>As a mask.</summary>
    Bool,

    /// <summary>The sine and cosine of one angle, as a tuple of vectors.</summary>
    Pair,

    /// <summary>A span of the point's coordinates, of its results or of scratch. All lanes share its place and length.</summary>
    Buffer,

    /// <summary>Anything else, as one value for each lane.</summary>
    Other,
}

/// <summary>The type of a value.</summary>
/// <param name="Kind">How it is held.</param>
/// <param name="Name">Its scalar type in generated code; null if the solver cannot name it.</param>
/// <param name="Symbol">For <see cref="Kind.Other"/>, the user's type.</param>
internal sealed record Sort(Kind Kind, string? Name, ITypeSymbol? Symbol = null)
{
    public static readonly Sort Double = new(Kind.Double, "double");
    public static readonly Sort Int = new(Kind.Int, "int");
    public static readonly Sort Bool = new(Kind.Bool, "bool");
    public static readonly Sort Pair = new(Kind.Pair, "(double, double)");
    public static readonly Sort Buffer = new(Kind.Buffer, "global::System.Span");
    public static readonly Sort ReadOnlyBuffer = new(Kind.Buffer, "global::System.ReadOnlySpan");

    public bool IsVector => Kind is Kind.Double or Kind.Int or Kind.Bool or Kind.Pair;

    public bool IsNumber => Kind is Kind.Double or Kind.Int || Symbol?.SpecialType is >= SpecialType.System_Char
        and <= SpecialType.System_Single and not SpecialType.System_Decimal;
}
