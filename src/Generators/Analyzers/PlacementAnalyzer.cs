using System.Collections.Immutable;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Warns of an attribute of ours in a place where no solver reads it.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class PlacementAnalyzer : SolverAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.NoEffect);

    private protected override void Register(CompilationStartAnalysisContext context)
    {
        var heirs = new Heirs(context.Compilation.Assembly);
        context.RegisterSymbolAction(
            symbol => Analyze(symbol.Symbol, heirs, symbol.ReportDiagnostic), SymbolKind.NamedType, SymbolKind.Method);
        context.RegisterOperationAction(
            operation => Analyze(
                (operation.Operation as ILocalFunctionOperation)?.Symbol
                    ?? ((IAnonymousFunctionOperation)operation.Operation).Symbol,
                heirs,
                operation.ReportDiagnostic),
            OperationKind.LocalFunction,
            OperationKind.AnonymousFunction);
    }

    private static void Analyze(ISymbol symbol, Heirs heirs, Action<Diagnostic> report)
    {
        IEnumerable<(AttributeData Attribute, string? Advice)> uses = symbol is IMethodSymbol method
            ? method.GetAttributes().Where(MarkedMethods.IsMark).Select(mark => (mark, AdviceFor(method, heirs)))
                .Concat(method.Parameters.SelectMany(parameter => parameter.GetAttributes())
                    .Where(attribute => attribute.Is("Bounds") || attribute.Is("Constraint"))
                    .Select(attribute => (attribute, method.GetAttributes().Any(MarkedMethods.IsMark)
                        ? null
                        : "mark the method [Minimize] or [Maximize]")))
            : symbol.GetAttributes().Select(attribute => (attribute, AdviceFor((INamedTypeSymbol)symbol, attribute)));
        foreach ((AttributeData attribute, string? advice) in uses)
        {
            if (advice is not null && attribute.Where() is { } location)
            {
                report(Findings.Create(Descriptors.NoEffect, location, null, attribute.AttributeClass!.ShortName(), advice));
            }
        }
    }

    private static string? AdviceFor(IMethodSymbol method, Heirs heirs)
    {
        INamedTypeSymbol type = method.ContainingType;
        return method.MethodKind is MethodKind.LocalFunction or MethodKind.AnonymousFunction
                ? "put it on a method of a class marked [Solver]"
            : type.IsSolver() || heirs.AreInThisAssembly(type) ? null
            : type.Lineage().FirstOrDefault(TypeReading.IsSolver) is { } solver
                ? $"'{solver.Name}' does not see the marks of classes derived from it, so mark this class [Solver] too"
            : IsMeantForHeirs(method) ? null
            : "mark the class [Solver], or make it abstract if solvers derive from it";
    }

    private static bool IsMeantForHeirs(IMethodSymbol method) =>
        method.ContainingType is { TypeKind: TypeKind.Class, IsSealed: false } type
        && (type.IsAbstract
            || (method.DeclaredAccessibility is Accessibility.Protected or Accessibility.ProtectedOrInternal
                && type.Nesting().All(Heirs.IsPublicOrProtected)));

    private static string? AdviceFor(INamedTypeSymbol type, AttributeData attribute)
    {
        return type.IsSolver() ? (attribute.Is("DefaultAgents") ? "write [Solver(Agents = ...)]" : null)
            : attribute.Is("Bounds") || (attribute.IsChoice() && !type.DerivesFrom("Variant"))
                ? "it is not inherited, so put it on a class marked [Solver]"
            : null;
    }
}
