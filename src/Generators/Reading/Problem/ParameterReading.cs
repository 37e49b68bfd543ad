using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Tells what part each parameter of an objective or a constraint plays.</summary>
internal static class ParameterReading
{
    /// <summary>The parameters that take the point.</summary>
    public static IParameterSymbol[] Inputs(this IMethodSymbol method) =>
        [.. method.Parameters.Where(parameter => parameter.OutputMark() is null)];

    /// <summary>The mark that makes a parameter an output: its own, or for the last span its method's, with a Count.</summary>
    public static AttributeData? OutputMark(this IParameterSymbol parameter) =>
        parameter.FindAttribute("Constraint")
        ?? (parameter.ContainingSymbol is IMethodSymbol method && parameter.Ordinal == method.Parameters.Length - 1
            && parameter.Type.ElementOf("Span") is not null && method.CountIn("Constraint") is not null
                ? method.FindAttribute("Constraint")
                : null);

    /// <summary>The Count that is written in the symbol's attribute of this name.</summary>
    public static int? CountIn(this ISymbol symbol, string attribute) => symbol.FindAttribute(attribute)?.Named("Count") as int?;

    /// <summary>The form that the inputs ask for, whether or not the rest of the signature fits it.</summary>
    public static MethodForm Form(this IMethodSymbol method)
    {
        IParameterSymbol[] inputs = method.Inputs();
        ITypeSymbol? element = inputs.Length == 1 ? inputs[0].Type.ElementOf("ReadOnlySpan") : null;
        return element.IsLanes() ? MethodForm.Lanes
            : element.IsDouble() && inputs[0].CountIn("Bounds") is null ? MethodForm.Span
            : MethodForm.Named;
    }

    public static VariableKind? Kind(this ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Double => VariableKind.Real,
        SpecialType.System_Int32 => VariableKind.Integer,
        SpecialType.System_Boolean => VariableKind.Boolean,
        _ => type.TypeKind == TypeKind.Enum ? VariableKind.Enum : null,
    };

    /// <summary>What the type holds, if it is one that a group can have.</summary>
    public static ITypeSymbol? GroupElement(this ITypeSymbol type) =>
        type.ElementOf("ReadOnlySpan") is { } element && element.Kind() is VariableKind.Real or VariableKind.Integer
            ? element
            : null;

    /// <summary>What the type holds, if it is this kind of span.</summary>
    public static ITypeSymbol? ElementOf(this ITypeSymbol type, string span) =>
        type.Is($"{span}`1", "System") ? ((INamedTypeSymbol)type).TypeArguments[0] : null;

    public static bool IsDouble(this ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Double;

    public static bool IsLanes(this ITypeSymbol? type) =>
        type.Is("Vector`1", "System.Numerics") && ((INamedTypeSymbol)type!).TypeArguments[0].IsDouble();
}
