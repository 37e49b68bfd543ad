using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Tells which form a method has, or why a solver cannot call it.</summary>
internal static class SignatureReader
{
    public static MethodForm? Read(IMethodSymbol method, Findings findings)
    {
        if (method.Parameters.Select(parameter => parameter.Type).Append(method.ReturnType).Any(IsUnresolved)
            || method.Parameters.Append<ISymbol>(method).Any(symbol => symbol.Name.Length == 0))
        {
            findings.DeferToCompiler();
            return null;
        }

        if (method.IsGenericMethod || method.MethodKind != MethodKind.Ordinary)
        {
            return Refuse(method.Locations[0], "must be an ordinary method with no type parameters");
        }

        if (method.Declarations().Any(AttributeReading.IsObsoleteWithError))
        {
            return Refuse(
                method.Locations[0], "is obsolete with an error, so it cannot be called; remove [Obsolete], or its 'true'");
        }

        if (method.GetAttributes().Any(attribute =>
            attribute.AttributeClass.Is("UnmanagedCallersOnlyAttribute", "System.Runtime.InteropServices")))
        {
            return Refuse(method.Locations[0], "cannot be called from C#; remove [UnmanagedCallersOnly]");
        }

        if (method.Parameters.IsEmpty)
        {
            return Refuse(method.Locations[0], "takes nothing to vary; give it named parameters, or 'ReadOnlySpan<double> x'");
        }

        MethodForm form = FormOf(method);
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            if (parameter.RefKind is not (RefKind.None or RefKind.In))
            {
                return Refuse(parameter.Locations[0], $"takes '{parameter.Name}' by reference; take it by value");
            }

            if (form == MethodForm.Named && KindOf(parameter.Type) is null)
            {
                return Refuse(
                    (Syntax(parameter) as ParameterSyntax)?.Type?.GetLocation() ?? parameter.Locations[0],
                    $"takes '{parameter.Type}'; take double, int, bool and enum parameters, or one ReadOnlySpan<double>");
            }
        }

        return (form == MethodForm.Lanes ? IsLanes(method.ReturnType) : IsDouble(method.ReturnType))
            ? form
            : Refuse(
                (Syntax(method) as MethodDeclarationSyntax)?.ReturnType.GetLocation() ?? method.Locations[0],
                $"returns '{method.ReturnType}'; return {(form == MethodForm.Lanes ? "Vector<double>" : "double")}");

        MethodForm? Refuse(Location location, string reason)
        {
            findings.Report(Descriptors.BadSignature, location, method.Name, reason);
            return null;
        }
    }

    /// <summary>The form that the parameters ask for, whether or not the rest of the signature fits it.</summary>
    public static MethodForm FormOf(IMethodSymbol method)
    {
        ITypeSymbol? element = method.Parameters.Length == 1 && method.Parameters[0].Type.Is("ReadOnlySpan`1", "System")
            ? ((INamedTypeSymbol)method.Parameters[0].Type).TypeArguments[0]
            : null;
        return IsDouble(element) ? MethodForm.Span : IsLanes(element) ? MethodForm.Lanes : MethodForm.Named;
    }

    public static VariableKind? KindOf(ITypeSymbol type) => type.SpecialType switch
    {
        SpecialType.System_Double => VariableKind.Real,
        SpecialType.System_Int32 => VariableKind.Integer,
        SpecialType.System_Boolean => VariableKind.Boolean,
        _ => type.TypeKind == TypeKind.Enum ? VariableKind.Enum : null,
    };

    private static SyntaxNode? Syntax(ISymbol symbol) => symbol.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax();

    private static bool IsUnresolved(ITypeSymbol type) =>
        type.TypeKind == TypeKind.Error || (type is INamedTypeSymbol named && named.TypeArguments.Any(IsUnresolved));

    private static bool IsDouble(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Double;

    private static bool IsLanes(ITypeSymbol? type) =>
        type.Is("Vector`1", "System.Numerics") && IsDouble(((INamedTypeSymbol)type!).TypeArguments[0]);
}
