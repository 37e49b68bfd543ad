using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Tells whether solvers derive from a class, or could.</summary>
internal sealed class Heirs(IAssemblySymbol assembly)
{
    private readonly Lazy<HashSet<ISymbol>> _basesOfSolvers = new(() => new HashSet<ISymbol>(
        Types(assembly.GlobalNamespace).Where(TypeReading.IsSolver).SelectMany(TypeReading.Lineage)
            .Select(type => type.OriginalDefinition),
        SymbolEqualityComparer.Default));

    private readonly bool _hasFriends = assembly.GetAttributes()
        .Any(attribute => attribute.AttributeClass.Is("InternalsVisibleToAttribute", "System.Runtime.CompilerServices"));

    public static bool IsPublicOrProtected(ISymbol symbol) =>
        symbol.DeclaredAccessibility is Accessibility.Public or Accessibility.Protected or Accessibility.ProtectedOrInternal;

    public bool AreInThisAssembly(INamedTypeSymbol type) => _basesOfSolvers.Value.Contains(type);

    /// <summary>Whether a class in some other assembly can derive from the method's class without seeing the method.</summary>
    public bool CouldMiss(IMethodSymbol method) =>
        method.ContainingType is { TypeKind: TypeKind.Class, IsSealed: false, IsStatic: false } type
        && ((type.Nesting().All(IsPublicOrProtected) && !IsPublicOrProtected(method))
            || (_hasFriends && !type.Nesting().Any(IsPrivate) && IsPrivate(method)));

    private static bool IsPrivate(ISymbol symbol) => symbol.DeclaredAccessibility == Accessibility.Private;

    private static IEnumerable<INamedTypeSymbol> Types(INamespaceOrTypeSymbol container) => container.GetTypeMembers()
        .Concat(container.GetMembers().OfType<INamespaceOrTypeSymbol>().SelectMany(Types));
}
