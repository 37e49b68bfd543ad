using System.Collections.Immutable;
using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Reports a constant index that lies outside the dimension, in an objective, a constraint or a position.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class IndexAnalyzer : SolverAnalyzer
{
    /// <inheritdoc/>
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Descriptors.IndexOutOfRange);

    private protected override void Register(CompilationStartAnalysisContext context) => context.RegisterOperationAction(
        Analyze, OperationKind.PropertyReference, OperationKind.ImplicitIndexerReference, OperationKind.Invocation);

    private static void Analyze(OperationAnalysisContext context)
    {
        (IOperation? target, IOperation? index) = context.Operation switch
        {
            IPropertyReferenceOperation { Arguments: { Length: 1 } arguments } indexer => (indexer.Instance, arguments[0].Value),
            IImplicitIndexerReferenceOperation indexer => (indexer.Instance, indexer.Argument),
            IInvocationOperation { TargetMethod.Name: "Slice", Arguments.Length: > 0 } slice => (slice.Instance, slice),
            _ => (null, null),
        };
        if (target is not null
            && DimensionOf(target) is int dimension and > 0
            && IsOutside(index!, dimension)
            && !new LengthGuards(target, dimension).Protect(context.Operation))
        {
            Location where = (index is IInvocationOperation call ? call.Arguments.Last().Value : index!).Syntax.GetLocation();
            context.ReportDiagnostic(
                Findings.Create(
                    Descriptors.IndexOutOfRange, where, null, context.Operation.Syntax.ToString(), dimension, dimension - 1));
        }
    }

    private static bool IsOutside(IOperation index, int dimension) => index switch
    {
        IRangeOperation range => new[] { range.LeftOperand, range.RightOperand }
            .Any(end => end is not null && Offset(end, dimension) is { } offset && (offset < 0 || offset > dimension)),
        IInvocationOperation { TargetMethod.Name: "Slice", Type.SpecialType: not SpecialType.System_Int32 } slice =>
            slice.Arguments.Sum(argument => Offset(argument.Value, dimension) ?? 0) > dimension,
        _ => Offset(index, dimension) is { } offset && (offset < 0 || offset >= dimension),
    };

    private static long? Offset(IOperation index, int dimension) => index switch
    {
        { ConstantValue.Value: int constant } => constant,
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Hat } fromEnd => dimension - Offset(fromEnd.Operand, dimension),
        IConversionOperation conversion => Offset(conversion.Operand, dimension),
        _ => null,
    };

    /// <summary>The dimension, if this is a solver's position or the point that a solver passes, still unchanged.</summary>
    private static int? DimensionOf(IOperation target)
    {
        if (target.Type is INamedTypeSymbol { Name: MemberNames.Position, ContainingType: { } solver } position)
        {
            return solver.FindAttribute("Solver") is null ? null : position.GetMembers().OfType<IFieldSymbol>()
                .SelectMany(storage => storage.Type.GetAttributes())
                .Select(inline => inline.Positional(0) as int?)
                .FirstOrDefault(length => length > 0);
        }

        if (target is not IParameterReferenceOperation { Parameter: { ContainingSymbol: IMethodSymbol method } parameter }
            || SignatureReader.FormOf(method) == MethodForm.Named
            || Ancestors(target).Last().Descendants().OfType<IAssignmentOperation>()
                .Any(assignment => Names(assignment.Target, parameter)))
        {
            return null;
        }

        ITypeSymbol? owner = method.GetAttributes().Any(MarkedMethods.IsMark) ? method.ContainingType
            : Ancestors(target).OfType<IAnonymousFunctionOperation>()
                .FirstOrDefault(lambda => SymbolEqualityComparer.Default.Equals(lambda.Symbol, method))?.Parent?.Parent?.Parent
                is IInvocationOperation { TargetMethod: { Name: "Solve" or "Step" } called } ? called.ContainingType
            : null;
        return owner?.FindAttribute("Solver")?.Named("Dimension") as int?;
    }

    private static bool Names(IOperation operation, IParameterSymbol parameter) =>
        operation is IParameterReferenceOperation reference
        && SymbolEqualityComparer.Default.Equals(reference.Parameter, parameter);

    private static IEnumerable<IOperation> Ancestors(IOperation operation)
    {
        for (IOperation? current = operation; current is not null; current = current.Parent)
        {
            yield return current;
        }
    }
}
