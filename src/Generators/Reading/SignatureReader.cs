using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Tells which form a method has, or why a solver cannot call it.</summary>
internal static class SignatureReader
{
    public static ObjectiveForm? Read(IMethodSymbol method, Findings findings)
    {
        if (method is { IsGenericMethod: false, MethodKind: MethodKind.Ordinary, Parameters: { Length: 1 } parameters }
            && parameters[0].RefKind == RefKind.None)
        {
            ITypeSymbol? element = SpanElement(parameters[0].Type);
            if (IsDouble(element) && IsDouble(method.ReturnType))
            {
                return ObjectiveForm.Span;
            }

            if (IsLanes(element) && IsLanes(method.ReturnType))
            {
                return ObjectiveForm.Lanes;
            }
        }

        findings.Report(
            Descriptors.BadSignature,
            method.Locations[0],
            method.Name,
            "must be 'double F(ReadOnlySpan<double> x)' or 'Vector<double> F(ReadOnlySpan<Vector<double>> x)'");
        return null;
    }

    private static ITypeSymbol? SpanElement(ITypeSymbol type) =>
        type.Is("ReadOnlySpan`1", "System") ? ((INamedTypeSymbol)type).TypeArguments[0] : null;

    private static bool IsDouble(ITypeSymbol? type) => type?.SpecialType == SpecialType.System_Double;

    private static bool IsLanes(ITypeSymbol? type) =>
        type.Is("Vector`1", "System.Numerics") && IsDouble(((INamedTypeSymbol)type!).TypeArguments[0]);
}
