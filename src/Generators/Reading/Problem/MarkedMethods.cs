using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Finds a solver's objectives and constraints, inherited ones included, so that none is left out in silence.</summary>
internal static class MarkedMethods
{
    public static bool IsMark(AttributeData attribute) =>
        attribute.Is("Minimize") || attribute.Is("Maximize") || attribute.Is("Constraint");

    public static IEnumerable<IMethodSymbol> DeclaredIn(INamedTypeSymbol type) =>
        type.GetMembers().OfType<IMethodSymbol>().Where(method => method.GetAttributes().Any(IsMark));

    /// <summary>The class's own methods come first. A marked override stands for the method that it overrides.</summary>
    public static IMethodSymbol[] Of(INamedTypeSymbol host, Compilation compilation, Findings findings)
    {
        List<IMethodSymbol> marked = [];
        foreach (INamedTypeSymbol type in host.Lineage())
        {
            bool replacesObjective = marked.Any(method => !IsConstraint(method));
            IMethodSymbol[] declared = [.. DeclaredIn(type).Where(method => !marked.Any(derived => Overrides(derived, method)))];
            foreach (IMethodSymbol method in declared.Where(method => !compilation.IsSymbolAccessibleWithin(method, host))
                .Concat(LibraryBases.HiddenMarks(type, compilation))
                .Where(method => IsConstraint(method) || !replacesObjective))
            {
                findings.Report(
                    Descriptors.BadSignature,
                    host.Locations[0],
                    method.Name,
                    "is inherited, but cannot be called from here; make it protected");
            }

            marked.AddRange(declared);
        }

        return [.. marked];
    }

    /// <summary>The method, and then those that it overrides.</summary>
    public static IEnumerable<IMethodSymbol> Declarations(this IMethodSymbol? method) =>
        method is null ? [] : method.OverriddenMethod.Declarations().Prepend(method);

    private static bool IsConstraint(IMethodSymbol method) => method.FindAttribute("Constraint") is not null;

    private static bool Overrides(IMethodSymbol derived, IMethodSymbol method) => derived.Declarations().Any(method.IsSame);
}
