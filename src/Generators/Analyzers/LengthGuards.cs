using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Analyzers;

/// <summary>Tells whether a test of a point's length, or of a constant, may keep code from running in this dimension.</summary>
internal sealed class LengthGuards(IOperation point, int dimension)
{
    public bool Protect(IOperation operation) => operation.Parent is { } parent
        && (MaySkip(parent, operation) || Earlier(parent, operation).Any(MayLeave) || Protect(parent));

    private static IEnumerable<IOperation> Earlier(IOperation parent, IOperation child) =>
        parent is IBlockOperation or ISwitchCaseOperation ? parent.ChildOperations.TakeWhile(other => other != child) : [];

    private static bool Jumps(IOperation? operation) => operation.DescendantsAndSelf().Any(part =>
        part is IReturnOperation or IThrowOperation or IBranchOperation
        || (part is IInvocationOperation call
            && call.TargetMethod.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "DoesNotReturnAttribute")));

    private static bool? Compare(BinaryOperatorKind kind, int left, int right) => kind switch
    {
        BinaryOperatorKind.Equals => left == right,
        BinaryOperatorKind.NotEquals => left != right,
        BinaryOperatorKind.LessThan => left < right,
        BinaryOperatorKind.LessThanOrEqual => left <= right,
        BinaryOperatorKind.GreaterThan => left > right,
        BinaryOperatorKind.GreaterThanOrEqual => left >= right,
        _ => null,
    };

    private bool MaySkip(IOperation parent, IOperation child) => parent switch
    {
        IConditionalOperation branch => child != branch.Condition && MayBe(branch.Condition, child != branch.WhenTrue),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } logic =>
            child == logic.RightOperand && MayBe(logic.LeftOperand, logic.OperatorKind == BinaryOperatorKind.ConditionalOr),
        ISwitchOperation choice => child != choice.Value && IsTest(choice.Value),
        ISwitchExpressionOperation choice => child != choice.Value && IsTest(choice.Value),
        ISwitchExpressionArmOperation { Guard: { } guard } => child != guard && MayBe(guard, false),
        ISwitchCaseOperation section => section.Body.Contains(child)
            && section.Clauses.Any(clause => clause is IPatternCaseClauseOperation { Guard: { } guard } && MayBe(guard, false)),

        // Most loops test the length only to count up to it.
        IWhileLoopOperation { ConditionIsTop: true, Condition: { } test } => child != test && Truth(test) == false,
        IForLoopOperation { Condition: { } test } loop => child == loop.Body && Truth(test) == false,
        _ => false,
    };

    private bool MayLeave(IOperation? statement) => statement switch
    {
        IConditionalOperation branch => MayLeave(branch, branch.WhenTrue, true) || MayLeave(branch, branch.WhenFalse, false),
        ISwitchOperation choice => IsTest(choice.Value) && choice.Cases.SelectMany(section => section.Body)
            .Any(step => step is not IBranchOperation { BranchKind: BranchKind.Break } && Jumps(step)),
        IBlockOperation block => block.Operations.Any(MayLeave),
        _ => false,
    };

    private bool MayLeave(IConditionalOperation branch, IOperation? arm, bool outcome) =>
        (MayBe(branch.Condition, outcome) && Jumps(arm)) || (Truth(branch.Condition) != !outcome && MayLeave(arm));

    /// <summary>Whether the length, or a constant, may give the condition this outcome.</summary>
    private bool MayBe(IOperation condition, bool outcome) => condition switch
    {
        _ when Truth(condition) is { } truth => truth == outcome,
        IUnaryOperation { OperatorKind: UnaryOperatorKind.Not } negation => MayBe(negation.Operand, !outcome),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr } logic =>
            MayBe(logic.LeftOperand, outcome) || MayBe(logic.RightOperand, outcome),
        _ => IsTest(condition),
    };

    private bool? Truth(IOperation condition) => condition switch
    {
        { ConstantValue.Value: bool constant } => constant,
        IBinaryOperation test when Value(test.LeftOperand) is { } left && Value(test.RightOperand) is { } right =>
            Compare(test.OperatorKind, left, right),
        _ => null,
    };

    private int? Value(IOperation number) =>
        number is IPropertyReferenceOperation { Property.Name: "Length", Instance: { } owner } && IsPoint(owner)
            ? dimension
            : number.ConstantValue.Value as int?;

    private bool IsTest(IOperation value) => value.ConstantValue.HasValue || ReadsLength(value);

    private bool ReadsLength(IOperation value) => value.DescendantsAndSelf().Any(part => part switch
    {
        IPropertyReferenceOperation { Property.Name: "Length" } length => IsPartOfPoint(length.Instance),
        ILocalReferenceOperation local => Initializer(local) is { } initializer && ReadsLength(initializer),
        _ => part.Parent is IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation && IsPoint(part),
    });

    /// <summary>Only a declaration that ends before the use counts, so that half-typed code cannot form a cycle.</summary>
    private static IOperation? Initializer(ILocalReferenceOperation use) =>
        use.Local.DeclaringSyntaxReferences.FirstOrDefault() is { } declaration && declaration.Span.End <= use.Syntax.SpanStart
            ? (use.SemanticModel!.GetOperation(declaration.GetSyntax()) as IVariableDeclaratorOperation)?.Initializer
            : null;

    private bool IsPartOfPoint(IOperation? owner) => owner is not null && (IsPoint(owner) || IsPartOfPoint(owner switch
    {
        IInvocationOperation call => call.Instance,
        IImplicitIndexerReferenceOperation slice => slice.Instance,
        _ => null,
    }));

    private bool IsPoint(IOperation operation) => operation.Syntax.IsEquivalentTo(point.Syntax, topLevel: false);
}
