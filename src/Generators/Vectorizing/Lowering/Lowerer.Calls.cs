using Gsa.Gen.Generators.Reading;
using Gsa.Gen.Generators.Support;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Gsa.Gen.Generators.Vectorizing;

// Calls of the user's helpers. Each is put in line, so that a ref parameter or a captured local simply is its variable.
internal sealed partial class Lowerer
{
    private static readonly SymbolDisplayFormat ShortName = new(memberOptions: SymbolDisplayMemberOptions.IncludeContainingType);

    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];
    private readonly HashSet<ISymbol> _checkedTypes = new(SymbolEqualityComparer.Default);
    private Frame? _frame;

    private static bool IsOverridable(ISymbol member) => member.IsVirtual || member.IsAbstract || member.IsOverride;

    private IOperation? OperationOf(SyntaxNode node)
    {
        if (!_models.TryGetValue(node.SyntaxTree, out SemanticModel? model))
        {
            _models[node.SyntaxTree] = model = compilation.GetSemanticModel(node.SyntaxTree);
        }

        return model.GetOperation(node, token);
    }

    /// <summary>Null if the method returns nothing.</summary>
    private Value? Call(IInvocationOperation call) =>
        IsLeftOut(call) ? null
        : TryFrameworkCall(call, out Value? result) ? result
        : Call(call.TargetMethod, call.Instance, call.Arguments, call.Syntax);

    /// <summary>Whether the compiler drops the call, as it does <c>Debug.Assert</c> from a release build.</summary>
    private bool IsLeftOut(IInvocationOperation call)
    {
        string?[] symbols = [.. call.TargetMethod.Declarations().SelectMany(method => method.GetAttributes())
            .Where(attribute => attribute.AttributeClass.Is("ConditionalAttribute", "System.Diagnostics"))
            .Select(attribute => attribute.Positional(0) as string)];
        SyntaxTree tree = call.Syntax.SyntaxTree;
        return symbols.Length > 0 && (tree.GetRoot(token).GetLeadingTrivia().Any(trivia =>
            trivia.GetStructure() is DefineDirectiveTriviaSyntax or UndefDirectiveTriviaSyntax)
            ? throw Refusal.At(call.Syntax, "#define may decide whether this is called", "define symbols in the project file")
            : !symbols.Intersect(tree.Options.PreprocessorSymbolNames).Any());
    }

    private Value? Call(
        IMethodSymbol method, IOperation? instance, IReadOnlyList<IArgumentOperation> arguments, SyntaxNode origin)
    {
        if (!_types.IsInSource(method.OriginalDefinition) && !IsOverridable(method))
        {
            throw Unseen(method, origin);
        }

        bool[] isShared = new bool[method.Parameters.Length];
        bool isReceiverShared = false;
        Value? copiedPlace = null;
        Value Receiver()
        {
            Located located = LocateOrCompute(instance!);
            isReceiverShared = located is { IsPlace: true, Value: Composite } && (method.IsReadOnly || IsMutable(instance!));
            copiedPlace = located is { IsPlace: true, Value: Composite } && !isReceiverShared ? located.Value : null;
            return isReceiverShared ? Pinned(located.Value, origin) : located.Value;
        }

        Value Argument(IArgumentOperation argument)
        {
            IParameterSymbol parameter = argument.Parameter!;
            if (parameter.RefKind == RefKind.None)
            {
                return ValueOf(argument.Value);
            }

            isShared[parameter.Ordinal] = true;
            return Reference(LocateOrCompute(argument.Value), parameter.Name, argument.Syntax, parameter.Type);
        }

        // Whether the receiver is a place is only known once it has been read, so it is kept from the arguments by hand.
        Value? self = instance is null || method.MethodKind == MethodKind.LocalFunction ? null : Receiver();
        Mark afterReceiver = Now;
        Value[] written = InOrder(origin, [.. arguments.Select(argument =>
            ((Func<Value>)(() => Argument(argument)), argument.Parameter!.RefKind != RefKind.None))]);
        var values = new Value[written.Length];
        for (int index = 0; index < written.Length; index++)
        {
            values[arguments[index].Parameter!.Ordinal] = written[index];
        }

        if (self is not null)
        {
            self = isReceiverShared ? self : AsOf(self, afterReceiver, origin);
            method = MostDerived(method, TypeOf(self), instance!.Syntax is BaseExpressionSyntax, origin, instance.Type);
            self = isReceiverShared ? self : Detached(self, origin);
            if (method.AssociatedSymbol is IPropertySymbol property && IsAutomatic(property))
            {
                return StoredProperty(self, property, origin);
            }
        }

        // Whether C# calls the method on a copy makes no difference as long as the struct stands still.
        Value? result = Inline(method, self, values, index => isShared[index], origin);
        return copiedPlace?.Leaves.Any(leaf => HasChanged(leaf, afterReceiver.Clock)) == true
            ? throw Refusal.At(origin, "the struct may change while its method runs", "mark the method readonly")
            : result;
    }

    /// <summary>A receiver that the method cannot change: a frozen copy of a struct, or an object that is not null.</summary>
    private Value Detached(Value self, SyntaxNode origin)
    {
        if (self is Literal { Text: "this" })
        {
            return self;
        }

        if (Expanded(self, origin) is Composite composite)
        {
            return Frozen(
                composite,
                composite.Type,
                CSharpText.Uncapitalize(composite.Type.IsTupleType ? "tuple" : composite.Type.Name),
                origin);
        }

        Read owner = self is Expr { Sort.Symbol.IsReferenceType: true } reference
            ? Snapshot(reference, "owner", origin)
            : throw Unsupported(origin, "use a small struct that is not generic");
        GiveUpWhen(IsNull(owner, origin));
        return owner;
    }

    private Value Frozen(Value value, ITypeSymbol type, string name, SyntaxNode origin)
    {
        Value copy = NewPlace(type, name, origin);
        Put(copy, value, origin);
        foreach (Read leaf in copy.Leaves.Cast<Read>())
        {
            leaf.Variable.IsFrozen = true;
        }

        return copy;
    }

    /// <summary>What a <c>ref</c> stands for. The problem's data never changes, so a frozen copy of it will do.</summary>
    private Value Reference(Located target, string name, SyntaxNode origin, ITypeSymbol? type = null) =>
        target.IsPlace ? Pinned(target.Value, origin)
        : (type ?? TypeOf(target.Value)) is { } known ? Frozen(target.Value, known, name, origin)
        : target.Value.Map(leaf =>
        {
            Read copy = Snapshot(leaf, name, origin);
            copy.Variable.IsFrozen = true;
            return copy;
        });

    /// <summary>Fixes which item of a buffer is meant, and checks that there is one.</summary>
    private Value Pinned(Value place, SyntaxNode origin) => place.Map(leaf =>
    {
        if (leaf is not Element element)
        {
            return leaf;
        }

        var pinned = new Element(
            element.Sort,
            Snapshot(element.Buffer, "items", origin),
            element.Index is Literal ? element.Index : Snapshot(element.Index, "index", origin));
        Discard(pinned, origin);
        return pinned;
    });

    /// <summary>Whether C# calls a struct's method on this very variable, and not on a defensive copy.</summary>
    private bool IsMutable(IOperation operation) => operation switch
    {
        ILocalReferenceOperation { Local: var local } =>
            local is { IsForEach: false, IsUsing: false, RefKind: RefKind.None } or { RefKind: RefKind.Ref },
        IParameterReferenceOperation { Parameter: var parameter } =>
            parameter.RefKind is RefKind.None or RefKind.Ref or RefKind.Out
            && FrameOf(parameter).Places.ContainsKey(parameter),
        IInstanceReferenceOperation => !FrameOf(host).Method.IsReadOnly,
        IFieldReferenceOperation { Field.IsReadOnly: false, Instance: { } owner } => IsMutable(owner),
        IArrayElementReferenceOperation => true,
        IPropertyReferenceOperation { Property.RefKind: RefKind.Ref } => true,
        _ => false,
    };

    private static IMethodSymbol MostDerived(
        IMethodSymbol method, ITypeSymbol? receiver, bool isBase, SyntaxNode origin, ITypeSymbol? written = null)
    {
        if (!IsOverridable(method))
        {
            return method;
        }

        IMethodSymbol first = method.Declarations().Last();
        var type = (isBase ? written : receiver) as INamedTypeSymbol;
        IMethodSymbol? found = type.Lineage().SelectMany(one => one.GetMembers(method.Name).OfType<IMethodSymbol>())
            .FirstOrDefault(candidate => candidate.Declarations().Any(first.IsSame));
        return found is { IsAbstract: false } && (isBase || type!.IsSealed || found.IsSealed) ? found : throw Refusal.At(
            origin,
            $"'{(method.AssociatedSymbol ?? method).Name}' may be overridden",
            method.ContainingType.TypeKind == TypeKind.Interface
                ? "use an array, a List or a sealed class in place of the interface"
                : "seal it or its class");
    }

    private static Refusal Unseen(IMethodSymbol method, SyntaxNode origin) => Refusal.At(
        origin,
        $"the source of '{(method.AssociatedSymbol ?? method).ToDisplayString(ShortName)}' cannot be seen",
        method.MethodKind == MethodKind.DelegateInvoke ? "call a method in place of the delegate"
        : method.ContainingNamespace?.Name == "Linq" ? "write a loop"
        : "write it in this project, or compute it before solving and keep it in a field");

    private Value? Inline(IMethodSymbol method, Value? self, Value[] arguments, Func<int, bool> isShared, SyntaxNode origin)
    {
        method = method.PartialImplementationPart ?? method;
        CheckCallable(method, origin);
        var frame = new Frame(method, method.MethodKind == MethodKind.LocalFunction ? _frame!.This : self, _frame);
        List<(Variable Parameter, Expr Argument, int Clock)> copies = [];
        int start = _body.Count;
        foreach (IParameterSymbol parameter in method.Parameters)
        {
            Value argument = Expanded(arguments[parameter.Ordinal], origin);
            Value place = frame.Places[parameter] = isShared(parameter.Ordinal)
                ? argument
                : NewPlace(parameter.Type, parameter.Name, origin);
            if (place != argument)
            {
                Put(place, argument, origin);
                copies.AddRange(place.Leaves.Zip(argument.Leaves, (copy, source) => (((Read)copy).Variable, source, _clock)));
            }
        }

        (_frame, Value? outerInitialized) = (frame, _initialized);
        Value? result = method.MethodKind == MethodKind.Constructor ? Construct(method, origin) : RunBody(BodyOf(method, origin));
        (_frame, _initialized) = (frame.Caller, outerInitialized);

        foreach ((Variable parameter, Expr argument, int clock) in copies)
        {
            bool isSame = argument is Read or Literal { Text: "this" } && parameter.LastWrite <= clock
                && !HasChanged(argument, clock);
            parameter.Alias = isSame ? argument : null;
        }

        if (_body.Skip(start).Any(statement => statement is not Vectorizing.Assign { Target.Alias: not null }))
        {
            _body.Insert(
                start,
                new Note(method.MethodKind == MethodKind.LocalFunction ? method.Name : method.ToDisplayString(ShortName)));
        }

        return result;
    }

    private void CheckCallable(IMethodSymbol method, SyntaxNode origin)
    {
        for (Frame? caller = _frame; caller is not null; caller = caller.Caller)
        {
            if (caller.Method.IsSame(method))
            {
                throw Refusal.At(origin, $"'{method.Name}' calls itself", "write a loop");
            }
        }

        if (!_types.IsInSource(method.OriginalDefinition)
            && !(method.MethodKind == MethodKind.Constructor && _types.IsInSource(method.ContainingType)))
        {
            throw Unseen(method, origin);
        }

        if (method.IsGenericMethod || (method.ContainingType.IsGenericType && !host.Nesting().Any(method.ContainingType.IsSame)))
        {
            throw Refusal.At(
                origin, $"'{method.Name}' is generic, or in a generic type", "write it for the types that it is used with");
        }

        if (method.IsAsync || method.IsVararg || method.RefKind != RefKind.None
            || method.ContainingType.TypeKind is not (TypeKind.Class or TypeKind.Struct))
        {
            throw Unsupported(origin, "use a plain method that returns a value");
        }

        if (_checkedTypes.Add(method.ContainingType) && !host.Lineage().Any(method.ContainingType.IsSame)
            && HasMeddlingInitializer(method.ContainingType))
        {
            throw Refusal.At(
                origin, $"the static constructor of '{method.ContainingType.Name}' reaches beyond its class",
                "use field initializers");
        }
    }

    /// <summary>A call runs the static constructor first. In line, only reading one of the class's own fields does.</summary>
    private bool HasMeddlingInitializer(INamedTypeSymbol type) => type.StaticConstructors
        .SelectMany(constructor => constructor.DeclaringSyntaxReferences)
        .SelectMany(place => OperationOf(place.GetSyntax(token))?.Descendants() ?? [])
        .Any(operation => operation switch
        {
            IThrowOperation => true,
            IMemberReferenceOperation { Instance: null, ConstantValue.HasValue: false } member =>
                !member.Member.ContainingType.IsSame(type),
            IInvocationOperation call => !KnownFunctions.Has(call.TargetMethod),
            _ => false,
        });

    private IBlockOperation BodyOf(IMethodSymbol method, SyntaxNode origin) =>
        method.DeclaringSyntaxReferences.Select(place => OperationOf(place.GetSyntax(token))).FirstOrDefault() switch
        {
            _ when method.IsImplicitlyDeclared && method.AssociatedSymbol is null => null,
            IMethodBodyBaseOperation body => body.BlockBody ?? body.ExpressionBody,
            ILocalFunctionOperation local => local.Body,
            var other => other as IBlockOperation,
        } ?? throw Unseen(method, origin);

    /// <summary>A method that only returns at its end needs no block, and no variable for its result.</summary>
    private Value? RunBody(IBlockOperation body)
    {
        Frame frame = _frame!;
        IOperation[] statements = [.. body.Operations.Where(statement => statement is not ILocalFunctionOperation)];
        var last = statements.LastOrDefault() is IReturnOperation { Kind: OperationKind.Return } exit ? exit : null;
        Value? result = null;
        Within(frame.Block, () =>
        {
            Do(statements.Where(statement => statement != last));
            result = last?.ReturnedValue is { } value ? ValueOf(value) : null;
            if (result is not null && frame.Block.IsLeft)
            {
                Put(ResultOf(frame, body.Syntax), result, last!.Syntax);
            }
        });
        return frame.Method.ReturnsVoid ? null
            : frame.Block.IsLeft ? ResultOf(frame, body.Syntax)
            : result ?? Default(frame.Method.ReturnType, body.Syntax);
    }

    private Value ResultOf(Frame frame, SyntaxNode origin) =>
        frame.Result ??= NewPlace(frame.Method.ReturnType, "result", origin);

    private void Return(IReturnOperation exit)
    {
        if (exit.ReturnedValue is { } value)
        {
            Put(ResultOf(_frame!, exit.Syntax), ValueOf(value), exit.Syntax);
        }

        Leave(_frame!.Block);
    }

    /// <summary>One call of one method.</summary>
    private sealed class Frame(IMethodSymbol method, Value? self, Frame? caller)
    {
        public IMethodSymbol Method { get; } = method;

        public Value? This { get; } = self;

        public Frame? Caller { get; } = caller;

        public Dictionary<ISymbol, Value> Places { get; } = new(SymbolEqualityComparer.Default);

        /// <summary>What <c>return</c> leaves.</summary>
        public Block Block { get; } = new("returned", "running");

        public Value? Result { get; set; }
    }
}
