using System.Collections.Immutable;
using Gsa.Gen.Generators.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Reports a constant index that lies outside a point, a position, a group or a span of constraint values.</summary>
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
            && KnownLengths.Of(target) is (int length and > 0, bool isDimension)
            && IsOutside(index!, length)
            && !new LengthGuards(target, length).Protect(context.Operation))
        {
            Location where = (index is IInvocationOperation call ? call.Arguments.Last().Value : index!).Syntax.GetLocation();
            context.ReportDiagnostic(Findings.Create(
                Descriptors.IndexOutOfRange,
                where,
                null,
                context.Operation.Syntax.ToString(),
                isDimension ? $"this solver's {length} coordinates" : $"the {length} values of '{target.Syntax}'",
                length - 1,
                isDimension ? "Dimension" : "Count"));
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
}
