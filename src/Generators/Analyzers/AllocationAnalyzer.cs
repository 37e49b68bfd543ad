using System.Collections.Immutable;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Points out allocations in an objective or constraint, which a solver calls many thousand times.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class AllocationAnalyzer : SolverAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.Allocates);

    private protected override void Register(CompilationStartAnalysisContext context) =>
        context.RegisterOperationBlockAction(block =>
        {
            if (block.OwningSymbol is IMethodSymbol method && method.GetAttributes().Any(MarkedMethods.IsMark))
            {
                foreach ((IOperation operation, string what) in block.OperationBlocks.SelectMany(Allocations))
                {
                    block.ReportDiagnostic(
                        Findings.Create(Descriptors.Allocates, operation.Syntax.GetLocation(), null, what, method.Name));
                }
            }
        });

    /// <summary>
    /// The outermost allocations only, so that one query is one finding. What is thrown or cached does not count.
    /// </summary>
    private static IEnumerable<(IOperation, string)> Allocations(IOperation operation) =>
        operation is IThrowOperation or IAttributeOperation or ICoalesceAssignmentOperation ? []
        : Describe(operation) is { } what ? [(operation, what)]
        : operation.ChildOperations.SelectMany(Allocations);

    private static string? Describe(IOperation operation) => operation switch
    {
        IArrayCreationOperation => "array",
        IInvocationOperation { TargetMethod.Name: "ToArray" } => "array",
        IInvocationOperation call when call.TargetMethod.ContainingType.Is("Enumerable", "System.Linq") => "LINQ query",
        IObjectCreationOperation { Type.IsReferenceType: true } => "object",
        IAnonymousFunctionOperation lambda when Captures(lambda) => "closure",
        { Syntax: CollectionExpressionSyntax { Elements.Count: > 0 }, Type.IsReferenceType: true } => "collection",
        _ => null,
    };

    private static bool Captures(IAnonymousFunctionOperation lambda) =>
        lambda.SemanticModel!.AnalyzeDataFlow(lambda.Syntax) is { Succeeded: true } flow
        && flow.CapturedInside.Except(flow.VariablesDeclared, SymbolEqualityComparer.Default).Any();
}
