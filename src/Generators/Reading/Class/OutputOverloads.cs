using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>
/// Finds a class's own ways to solve with constraint outputs. Release 0.1.0 left those signatures free, so the generated
/// overloads give way to them instead of clashing, or taking their calls.
/// </summary>
internal static class OutputOverloads
{
    private static readonly string[] Names = ["Solve", "Step", "SolveAsync", "StepAsync"];

    public static EquatableArray<string> Of(INamedTypeSymbol host, Compilation compilation) => new(Names.Where(name =>
        Rivals(host, name, compilation).Any(rival => rival.Parameters.Length > 0 && CouldTake(rival, host))));

    private static IEnumerable<IMethodSymbol> Rivals(INamedTypeSymbol host, string name, Compilation compilation)
    {
        IEnumerable<IMethodSymbol> members = host.Lineage().SelectMany(type => type.GetMembers(name)).OfType<IMethodSymbol>()
            .Where(method => compilation.IsSymbolAccessibleWithin(method, host));
        IEnumerable<IMethodSymbol> extensions = compilation.GetSymbolsWithName(name, SymbolFilter.Member).OfType<IMethodSymbol>()
            .Where(method => method.IsExtensionMethod)
            .Select(method => method.Parameters[0].Type.Is("ISolver")
                ? method.ReduceExtensionMethod(method.Parameters[0].Type)
                : method.ReduceExtensionMethod(host))
            .OfType<IMethodSymbol>();
        return members.Concat(extensions);
    }

    /// <summary>A lower priority settles a mere ambiguity within the class, but not one with a base or an extension.</summary>
    private static bool CouldTake(IMethodSymbol rival, INamedTypeSymbol host)
    {
        IParameterSymbol objective = rival.Parameters[0];
        bool isOwn = rival.ContainingType.IsSame(host), isAsync = rival.Name.EndsWith("Async", StringComparison.Ordinal);
        return objective.Type switch
        {
            INamedTypeSymbol { DelegateInvokeMethod: { } invoke } => invoke.Parameters.Length == (isAsync ? 3 : 2),
            ITypeParameterSymbol => !isOwn || objective.RefKind != RefKind.None,
            { SpecialType: SpecialType.System_Object or SpecialType.System_Delegate } => !isOwn,
            _ => false,
        };
    }
}
