using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Vectorizing;

// Operators, conversions and assignments.
internal sealed partial class Lowerer
{
    private Expr ExprOf(IOperation operation) => ValueOf(operation) as Expr ?? throw Unsupported(operation.Syntax);

    private Value ValueOf(IOperation operation) => Counted(operation, _ => operation switch
    {
        { ConstantValue: { HasValue: true, Value: var constant }, Type: { } type } =>
            _types.Constant(type, constant) ?? throw Unsupported(operation.Syntax, "use double or int"),
        IParenthesizedOperation inner => ValueOf(inner.Operand),
        IConversionOperation conversion => Convert(conversion),
        IBinaryOperation { IsLifted: false } binary => Binary(binary),
        IUnaryOperation { IsLifted: false } unary => Unary(unary),
        IConditionalOperation { IsRef: false, WhenFalse: { } other } choice =>
            Choose(ExprOf(choice.Condition), () => ValueOf(choice.WhenTrue), () => ValueOf(other), choice.Type!, choice.Syntax),
        ICoalesceOperation { ValueConversion.IsIdentity: true } choice => Coalesce(choice),
        ISwitchExpressionOperation choice => Switch(choice),
        IIsPatternOperation test => Matches(Subject(test.Value), test.Pattern),
        ISimpleAssignmentOperation { IsRef: false } assignment => Assign(assignment),
        ICompoundAssignmentOperation { IsLifted: false } assignment => Assign(assignment),
        IIncrementOrDecrementOperation step => Step(step, step.IsPostfix),
        IDeconstructionAssignmentOperation { Parent: IExpressionStatementOperation } parts =>
            Deconstruct(parts.Target, () => ValueOf(parts.Value), parts.Syntax),
        IInvocationOperation call => Call(call) ?? throw Unsupported(call.Syntax),
        ITupleOperation { Type: INamedTypeSymbol type } tuple when _types.IsComposite(type) =>
            new Composite(type, InOrder(tuple.Syntax, tuple.Elements)),
        IObjectCreationOperation creation => Create(creation),
        IWithOperation with => With(with),
        IDefaultValueOperation { Type: { } type } => Default(type, operation.Syntax),
        IThrowOperation { Type: { } type } => Throw(type, operation.Syntax),
        IArrayCreationOperation array => NewArray(array),
        _ when IsStackAlloc(operation) => StackAlloc(operation, operation.Type),

        // The compiler that this is built against has no interface for it yet.
        _ when operation.Kind.ToString() == "CollectionExpression" =>
            Items(operation.Type, [.. operation.ChildOperations], operation.Syntax),
        IAnonymousFunctionOperation or IDelegateCreationOperation =>
            throw Refusal.At(operation.Syntax, "a delegate has no vector form", "use a loop, or call a local function"),
        _ => Locate(operation).Value,
    });

    private Value Default(ITypeSymbol type, SyntaxNode origin) => _types.IsComposite(type)
        ? new Composite(
            (INamedTypeSymbol)type, [.. Types.FieldsOf((INamedTypeSymbol)type).Select(one => Default(one.Type, origin))])
        : _types.SortOf(type) switch
        {
            { Kind: Kind.Double } => Types.Constant(0.0),
            { Kind: Kind.Int } => Types.Constant(0),
            { Kind: Kind.Bool } => Types.Constant(false),
            _ => _types.Constant(type, null) ?? throw Unsupported(origin),
        };

    private Value Throw(ITypeSymbol type, SyntaxNode origin)
    {
        _body.Add(new GiveUp());
        return Default(type, origin);
    }

    /// <summary>
    /// Keeps the compiler from folding what was not constant in the user's code: it has other rules, and errors.
    /// </summary>
    private Expr Operate(Sort sort, Rule rule, SyntaxNode origin, params Expr[] operands)
    {
        int last = operands.Length - 1;
        if (operands.All(operand => operand is Literal) || (rule.CanThrow && operands[last] is Literal { Constant: not > 0 }))
        {
            operands[last] = Snapshot(operands[last], "constant", origin);
        }

        return Apply(sort, rule, origin, operands);
    }

    private Expr Binary(BinaryOperatorKind kind, Expr left, Expr right, SyntaxNode origin, bool isChecked = false)
    {
        if (left is Literal { Constant: int first } && right is Literal { Constant: 0 } && kind == BinaryOperatorKind.Add)
        {
            return Types.Constant(first);
        }

        bool isComparison = Operators.IsComparison(kind);
        bool isShift =
            kind is BinaryOperatorKind.LeftShift or BinaryOperatorKind.RightShift or BinaryOperatorKind.UnsignedRightShift;

        // C# computes with nothing narrower than an int, so only an enum on such a type gets here with one.
        bool isNarrow = left.Sort.Symbol?.SpecialType is >= SpecialType.System_Char and <= SpecialType.System_UInt16;
        return (left.Sort.IsNumber || left.Sort.Kind == Kind.Bool) && (left.Sort.Name == right.Sort.Name || isShift)
            && (isComparison || !isNarrow) && Operators.Binary(kind, left.Sort, right, isChecked) is { } rule
                ? Operate(isComparison ? Sort.Bool : left.Sort, rule, origin, left, right)
                : throw Unsupported(origin, "compute with double, int, bool or structs of them");
    }

    private Value Binary(IBinaryOperation binary)
    {
        (BinaryOperatorKind kind, SyntaxNode origin) = (binary.OperatorKind, binary.Syntax);
        if (kind is BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr)
        {
            return binary is { OperatorMethod: null, Type.SpecialType: SpecialType.System_Boolean }
                ? ShortCircuit(
                    kind == BinaryOperatorKind.ConditionalAnd, ExprOf(binary.LeftOperand),
                    () => ExprOf(binary.RightOperand), origin)
                : throw Unsupported(origin);
        }

        if (binary.OperatorMethod is null && kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
            && IsNull(binary.RightOperand) && ValueOf(binary.LeftOperand) is var tested)
        {
            Expr isNull = tested is Expr { Sort.Symbol.IsReferenceType: true } reference
                ? IsNull(reference, origin)
                : throw Unsupported(origin);
            return kind == BinaryOperatorKind.Equals ? isNull : Not(isNull, origin);
        }

        Value[] operands = Operands(binary.OperatorMethod, () => ValueOf(binary.LeftOperand), binary.RightOperand, origin);
        if (kind is BinaryOperatorKind.Equals or BinaryOperatorKind.NotEquals
            && operands.All(operand => TypeOf(operand)?.SpecialType == SpecialType.System_String))
        {
            var rule = new Rule(kind == BinaryOperatorKind.Equals ? "{0} == {1}" : "{0} != {1}", null, 8);
            return Operate(Sort.Bool, rule, origin, (Expr)operands[0], (Expr)operands[1]);
        }
        return Combine(kind, binary.OperatorMethod, operands[0], operands[1], binary.IsChecked, origin);
    }

    /// <summary>An operator that takes its left operand as <c>in</c> may or may not see what the right one does to it.</summary>
    private Value[] Operands(IMethodSymbol? method, Func<Value> readLeft, IOperation right, SyntaxNode origin)
    {
        Value? left = null;
        Value[] operands = InOrder(origin, (() => left = readLeft(), false), (() => ValueOf(right), false));
        return method?.Parameters[0].RefKind is null or RefKind.None || left!.Leaves.SequenceEqual(operands[0].Leaves)
            ? operands
            : throw Refusal.At(origin, "the right operand changes the left", "compute it in a statement of its own");
    }

    private Value Combine(
        BinaryOperatorKind kind, IMethodSymbol? method, Value left, Value right, bool isChecked, SyntaxNode origin) =>
        method is not null ? Operator(method, origin, left, right)
        : left is Expr first && right is Expr second ? Binary(kind, first, second, origin, isChecked)
        : throw Unsupported(origin);

    private Value Operator(IMethodSymbol method, SyntaxNode origin, params Value[] operands) =>
        method.IsStatic && method.Parameters.Length == operands.Length
            ? Inline(method, null, operands, _ => false, origin)!
            : throw Unsupported(origin, "use a static operator");

    private Value Unary(IUnaryOperation unary)
    {
        Value value = ValueOf(unary.Operand);
        return (unary.OperatorKind, value) switch
        {
            _ when unary.OperatorMethod is { } method => Operator(method, unary.Syntax, value),
            (UnaryOperatorKind.Plus, Expr { Sort.IsNumber: true }) => value,
            (UnaryOperatorKind.Not, Expr { Sort.Kind: Kind.Bool } flag) => Not(flag, unary.Syntax),
            (UnaryOperatorKind.Minus, Expr { Sort.IsNumber: true } number) =>
                Operate(number.Sort, Operators.Negate(number.Sort, unary.IsChecked), unary.Syntax, number),
            (UnaryOperatorKind.BitwiseNegation, Expr { Sort.Kind: Kind.Int } number) =>
                Operate(number.Sort, Operators.Complement, unary.Syntax, number),
            _ => throw Unsupported(unary.Syntax),
        };
    }

    private Value Convert(IConversionOperation conversion)
    {
        (IOperation operand, ITypeSymbol? type, SyntaxNode origin) = (conversion.Operand, conversion.Type, conversion.Syntax);
        bool isBetweenSpans = Types.ItemOfSpan(type) is { } item && item.IsSame(Types.ItemOfSpan(operand.Type));
        return type is null || conversion.IsTryCast || !conversion.Conversion.Exists ? throw Unsupported(origin)
            : operand is IThrowOperation ? Throw(type, origin)
            : IsStackAlloc(operand) ? StackAlloc(operand, type)
            : conversion.OperatorMethod is { } method && !isBetweenSpans
                ? Converted(
                    Operator(
                        method, origin, Converted(ValueOf(operand), method.Parameters[0].Type, conversion.IsChecked, origin)),
                    type,
                    conversion.IsChecked,
                    origin)
            : operand is IDefaultValueOperation { Syntax: LiteralExpressionSyntax } ? Default(type, origin)
            : operand is ITupleOperation { Type: null } ? throw Unsupported(origin, "give each item of the tuple a type")
            : Converted(ValueOf(operand), type, IsCheckedAt(conversion), origin);
    }

    /// <summary>The compiler does not say whether the conversions inside that of a tuple are checked.</summary>
    private static bool IsCheckedAt(IConversionOperation conversion) =>
        conversion.Type!.IsTupleType && !conversion.Conversion.IsImplicit
            ? throw Unsupported(conversion.Syntax, "cast each item of the tuple")
            : conversion.IsChecked;

    /// <summary>One of the language's own conversions.</summary>
    private Value Converted(Value value, ITypeSymbol type, bool isChecked, SyntaxNode origin)
    {
        if (TypeOf(value).IsSame(type))
        {
            return value;
        }

        if (type is INamedTypeSymbol { IsTupleType: true } tuple && _types.IsComposite(tuple)
            && Expanded(value, origin) is Composite { Type.IsTupleType: true } items
            && items.Fields.Length == tuple.TupleElements.Length)
        {
            return new Composite(
                tuple,
                [.. items.Fields.Select((item, index) => Converted(item, tuple.TupleElements[index].Type, isChecked, origin))]);
        }

        Sort to = _types.SortOf(type);
        return value switch
        {
            Expr same when same.Sort == to || (same.Sort.Symbol is not null && same.Sort.Symbol.IsSame(to.Symbol)) => same,
            Literal { Constant: int whole } when to.Kind == Kind.Double => Types.Constant((double)whole),
            Expr { Sort.IsNumber: true } number when to.IsNumber =>
                Operate(to, Operators.Convert(number.Sort, to, isChecked), origin, number),
            Expr { Sort.Kind: Kind.Buffer } when Types.ItemOfSpan(type) is not null => value,
            Expr { Sort.Symbol: { } from } data when to.Name is not null && IsView(from, type) =>
                Apply(to, new Rule($"({to.Name}){{0}}") { CanThrow = true }, origin, data),
            _ => throw Refusal.At(
                origin, $"the conversion to '{type.ToDisplayString()}' has no vector form",
                "use double, int, bool or structs of them"),
        };
    }

    /// <summary>Whether the conversion only gives another view of the same data.</summary>
    private bool IsView(ITypeSymbol from, ITypeSymbol to) =>
        (Types.ItemOfSpan(from) is { } item && item.IsSame(Types.ItemOfSpan(to)))
        || compilation.ClassifyCommonConversion(from, to) is { IsReference: true, IsImplicit: true };

    private Value Assign(ISimpleAssignmentOperation assignment)
    {
        if (assignment.Target is IDiscardOperation)
        {
            return ValueOf(assignment.Value).Map(leaf => Held(leaf, "unused", assignment.Syntax));
        }

        Value[] sides = InOrder(
            assignment.Syntax, (() => Writable(assignment.Target), true), (() => ValueOf(assignment.Value), false));
        return Assigned(sides[0], sides[1], assignment.Target.Syntax);
    }

    private Value Assign(ICompoundAssignmentOperation assignment) => Update(assignment.Target, old =>
    {
        Value[] operands = Operands(assignment.OperatorMethod, () => old, assignment.Value, assignment.Syntax);
        return assignment.InConversion.IsUserDefined || assignment.OutConversion.IsUserDefined
            || (assignment.OperatorMethod is { } method && !method.ReturnType.IsSame(assignment.Target.Type))
            || (assignment.OperatorMethod is { } other && !other.Parameters[0].Type.IsSame(assignment.Target.Type))
                ? throw Unsupported(assignment.Syntax, "write the assignment out")
                : Combine(
                    assignment.OperatorKind, assignment.OperatorMethod, operands[0], operands[1], assignment.IsChecked,
                    assignment.Syntax);
    });

    private Value Step(IIncrementOrDecrementOperation step, bool wantsOld)
    {
        Value? before = null;
        Value after = Update(step.Target, old =>
        {
            Expr number = old is Expr { Sort.IsNumber: true } expr && step is { OperatorMethod: null, IsLifted: false }
                ? expr
                : throw Unsupported(step.Syntax, "write the assignment out");
            before = wantsOld ? Snapshot(number, "before", step.Syntax) : null;
            Expr one = number.Sort.Kind == Kind.Int ? Types.Constant(1)
                : number.Sort.Kind == Kind.Double ? Types.Constant(1.0)
                : new Literal(number.Sort, $"({number.Sort.Name})1", 1);
            BinaryOperatorKind kind = step.Kind == OperationKind.Increment ? BinaryOperatorKind.Add : BinaryOperatorKind.Subtract;
            return Binary(kind, number, one, step.Syntax, step.IsChecked);
        });
        return before ?? after;
    }

    private Value Update(IOperation target, Func<Value, Value> change)
    {
        Value? place = null;
        Value[] sides = InOrder(target.Syntax, (() => place = Writable(target), true), (() => change(place!), false));
        return Assigned(sides[0], sides[1], target.Syntax);
    }

    /// <summary>Assigns, and gives the value assigned, even if that changes what the place's index comes to.</summary>
    private Value Assigned(Value place, Value value, SyntaxNode origin)
    {
        place = place.Map(leaf => leaf is Element element && element.Index.Nodes().Any(node => node is Element)
            ? new Element(element.Sort, element.Buffer, Snapshot(element.Index, "index", origin))
            : leaf);
        Put(place, value, origin);
        return place;
    }

    private Value Deconstruct(IOperation target, Func<Value> read, SyntaxNode origin)
    {
        static IOperation Bare(IOperation operation) => (operation as IDeclarationExpressionOperation)?.Expression ?? operation;

        Value Places(IOperation operation) => Bare(operation) is ITupleOperation { Type: INamedTypeSymbol type } tuple
            ? new Composite(type, InOrder(origin, [.. tuple.Elements.Select(item => ((Func<Value>)(() => Places(item)), true))]))
            : Writable(operation);

        Value Shaped(IOperation operation, Value value) =>
            Bare(operation) is ITupleOperation { Type: INamedTypeSymbol type } tuple
            ? new Composite(
                type, [.. Parts(value, tuple.Elements.Length, origin).Select((part, i) => Shaped(tuple.Elements[i], part))])
            : Converted(value, operation.Type ?? throw Unsupported(origin), isChecked: false, origin);

        Value[] sides = InOrder(origin, (() => Places(target), true), (() => Shaped(target, read()), false));
        Put(sides[0], sides[1], origin);
        return sides[0];
    }
}
