using System.Collections.Immutable;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>
/// Reports a marked method that a solver in another assembly would lose. Only its own assembly can tell, since a reference
/// assembly leaves such methods out.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class HiddenMarkAnalyzer : SolverAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.HiddenMark);

    private protected override void Register(CompilationStartAnalysisContext context)
    {
        var heirs = new Heirs(context.Compilation.Assembly);
        context.RegisterSymbolAction(symbol => Analyze(symbol, heirs), SymbolKind.Method);
    }

    private static void Analyze(SymbolAnalysisContext context, Heirs heirs)
    {
        var method = (IMethodSymbol)context.Symbol;
        INamedTypeSymbol type = method.ContainingType;

        // Other assemblies cannot build on a solver, and a class that is no base at all has more likely lost its [Solver].
        if (method.GetAttributes().Any(MarkedMethods.IsMark) && heirs.CouldMiss(method)
            && !type.Lineage().Any(TypeReading.IsSolver) && (type.IsAbstract || heirs.AreInThisAssembly(type)))
        {
            context.ReportDiagnostic(Findings.Create(Descriptors.HiddenMark, method.Locations[0], null, type.Name, method.Name));
        }
    }
}
