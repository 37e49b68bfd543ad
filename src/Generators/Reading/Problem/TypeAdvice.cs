using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Guesses what was meant by a type that a solver cannot use, and says how to write that.</summary>
internal static class TypeAdvice
{
    private const string Forms = "take double, int, bool and enum parameters, groups with a Count, or one ReadOnlySpan<double>";

    private static readonly string[] Sequences =
        ["Span", "ReadOnlySpan", "Memory", "ReadOnlyMemory", "List", "IList", "IReadOnlyList", "IEnumerable", "ImmutableArray"];

    /// <summary>The advice, and the type to write in its place if that is clear.</summary>
    public static (string Advice, string? Replacement) ForInput(ITypeSymbol type, bool isObjective)
    {
        if (type.GroupElement() is not null)
        {
            return ("to make it a group of named numbers, give its length with [Bounds(lower, upper, Count = ...)]", null);
        }

        if (Nearest(type) is { } number)
        {
            return ($"take {number}, and convert it inside the method if need be", number);
        }

        if (Element(type) is not { } element || Nearest(element) is not { } item)
        {
            return (Forms, null);
        }

        string output = type.ElementOf("Span") is null ? ""
            : $"; to write constraint values there, mark {(isObjective ? "it" : "the method")} [Constraint(Count = ...)]";
        string span = $"ReadOnlySpan<{item}>";
        return ($"take one {span}{(item == "int" ? "" : " alone, or")} with [Bounds(lower, upper, Count = ...)]{output}", span);
    }

    public static string ForReturn(ITypeSymbol type, string number, bool isObjective)
    {
        bool isSeveral = type.IsTupleType || Element(type) is not null;
        return type.Name is "Task" or "ValueTask" && isObjective
                ? $"return {number}, or remove the mark and pass it to SolveAsync"
            : isSeveral && isObjective
                ? $"return {number} alone, and give each constraint through a '[Constraint] out {number}' parameter"
            : isSeveral ? $"for several values, write [Constraint(Count = ...)], return void, and take a last 'Span<{number}>'"
            : type.SpecialType == SpecialType.System_Boolean && !isObjective
                ? $"return {number}: 0 or less where the constraint holds and positive where not, such as 'a - b' for 'a <= b'"
            : $"return {number}";
    }

    /// <summary>Whether a method's body still compiles once it returns double.</summary>
    public static bool WidensToDouble(ITypeSymbol type) =>
        Nearest(type) is not null && type.SpecialType != SpecialType.System_Decimal;

    private static string? Nearest(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Single or SpecialType.System_Double or SpecialType.System_Decimal => "double",
        >= SpecialType.System_SByte and <= SpecialType.System_UInt64 => "int",
        _ => null,
    };

    private static ITypeSymbol? Element(ITypeSymbol type) => type switch
    {
        IArrayTypeSymbol { Rank: 1 } array => array.ElementType,
        INamedTypeSymbol { Arity: 1 } generic when Sequences.Contains(generic.Name) => generic.TypeArguments[0],
        _ => null,
    };
}
