using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Finds a solver's objectives and constraints, inherited ones included, so that none is left out in silence.</summary>
internal static class MarkedMethods
{
    public static bool IsMark(AttributeData attribute) =>
        attribute.Is("Minimize") || attribute.Is("Maximize") || attribute.Is("Constraint");

    /// <summary>The class's own methods come first. A marked override stands for the method that it overrides.</summary>
    public static IMethodSymbol[] Of(INamedTypeSymbol host, Compilation compilation, Findings findings)
    {
        List<IMethodSymbol> marked = [];
        for (INamedTypeSymbol? type = host; type is not null; type = type.BaseType)
        {
            marked.AddRange(type.GetMembers().OfType<IMethodSymbol>()
                .Where(method => method.GetAttributes().Any(IsMark) && !marked.Any(derived => Overrides(derived, method)))
                .ToList());
        }

        bool hasOwnObjective = marked.Any(method => IsOwn(method) && method.FindAttribute("Constraint") is null);
        foreach (IMethodSymbol method in
            marked.Where(method => !IsOwn(method) && !(hasOwnObjective && method.FindAttribute("Constraint") is null)))
        {
            if (!compilation.IsSymbolAccessibleWithin(method, host))
            {
                findings.Report(
                    Descriptors.BadSignature,
                    host.Locations[0],
                    method.Name,
                    "is inherited, but cannot be called from here; make it protected");
            }
        }

        return [.. marked];

        bool IsOwn(IMethodSymbol method) => SymbolEqualityComparer.Default.Equals(method.ContainingType, host);
    }

    private static bool Overrides(IMethodSymbol derived, IMethodSymbol method) =>
        derived.OverriddenMethod is { } overridden
        && (SymbolEqualityComparer.Default.Equals(overridden, method) || Overrides(overridden, method));
}
