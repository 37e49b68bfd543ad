using System.Runtime.CompilerServices;
using Gsa.Gen.Generators.Reading;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Vectorizing;

/// <summary>
/// Reads the user's methods into one scalar <see cref="Program"/>, or throws a <see cref="Refusal"/>. It accepts only what it
/// knows to write nothing but its own locals, so the problem's data stands still while the program runs. This part keeps
/// the statements so far, and the order of evaluation.
/// </summary>
internal sealed partial class Lowerer(
    INamedTypeSymbol host, Compilation compilation, Names names, bool usesVectorMath, CancellationToken token)
{
    /// <summary>Helpers are put in line, which can multiply code. Far beyond this, the JIT would stop optimising.</summary>
    private const int MostOperations = 12_000;

    /// <summary>A deeper expression is cut up, to spare the stack of whatever walks it.</summary>
    private const int DeepestExpression = 24;

    private const int DeepestNesting = 400;

    private readonly Types _types = new(host, compilation);
    private List<Statement> _body = [];
    private int _operations;
    private int _nesting;
    private int _loops;
    private int _loop;
    private int _clock = 1;
    private int _lastStore;

    private Mark Now => new(_body.Count, _clock);

    private static ITypeSymbol? TypeOf(Value value) => value is Composite composite ? composite.Type : ((Expr)value).Sort.Symbol;

    private static Refusal Unsupported(SyntaxNode node, string advice = "use arithmetic, conditions, loops and helpers") =>
        Refusal.At(node, $"'{Tokens.Text(node)}' has no vector form here", advice);

    /// <summary>Reads one operation of the user's, within the limits on size and depth.</summary>
    private T Counted<T>(IOperation operation, Func<IOperation, T> read)
    {
        token.ThrowIfCancellationRequested();
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Spend(operation.Syntax);
        if (++_nesting > DeepestNesting)
        {
            throw Refusal.At(operation.Syntax, "the code is nested too deeply", "split it into several statements");
        }

        T result = read(operation);
        _nesting--;
        return result;
    }

    private void Spend(SyntaxNode origin)
    {
        if (++_operations > MostOperations)
        {
            throw Refusal.At(origin, "the code is too large with every helper put in line", "turn repeated calls into a loop");
        }
    }

    private List<Statement> Nested(Action read, List<Statement>? into = null)
    {
        (List<Statement> outer, _body) = (_body, into ?? []);
        read();
        (List<Statement> inner, _body) = (_body, outer);
        return inner;
    }

    private void When(Expr condition, Action then) => _body.Add(new If(condition, Nested(then), []));

    private void GiveUpWhen(Expr condition) => When(condition, () => _body.Add(new GiveUp()));

    private void Leave(Block block)
    {
        block.IsLeft = true;
        _body.Add(new Exit(block));
    }

    /// <summary>Adds a block, or just its statements if nothing leaves it.</summary>
    private void Within(Block block, Action read)
    {
        Nested(read, block.Body);
        _body.AddRange(block.IsLeft ? [block] : block.Body);
    }

    private Expr Apply(Sort sort, Rule rule, SyntaxNode origin, params Expr[] operands)
    {
        var applied = new Applied(sort, rule, origin, operands);
        return applied.Depth > DeepestExpression ? Snapshot(applied, "part", origin) : applied;
    }

    private Value NewPlace(ITypeSymbol type, string name, SyntaxNode origin) => _types.IsComposite(type)
        ? new Composite((INamedTypeSymbol)type, [.. Types.FieldsOf((INamedTypeSymbol)type).Select(field =>
            NewPlace(field.Type, name + Support.CSharpText.Capitalize(NameOf(field)), origin))])
        : new Read(new Variable(name, _types.SortOf(type), origin));

    private static string NameOf(IFieldSymbol field) =>
        field.Name[0] == '<' ? field.Name.Substring(1, field.Name.IndexOf('>') - 1)
        : field.Name.TrimStart('_') is { Length: > 0 } name ? name
        : field.Name;

    /// <summary>The value as it is now, whatever is assigned later.</summary>
    private Read Snapshot(Expr value, string name, SyntaxNode origin)
    {
        var copy = new Read(new Variable(name, value.Sort, origin));
        Write(copy, value, origin);
        return copy;
    }

    /// <summary>The value in a form that is cheap to use several times, and that has thrown if it was going to.</summary>
    private Expr Held(Expr value, string name, SyntaxNode origin) =>
        value is Literal or Read ? value : Snapshot(value, name, origin);

    /// <summary>Drops a value, but not the exception that computing it may raise.</summary>
    private void Discard(Value? value, SyntaxNode origin)
    {
        foreach (Expr leaf in value?.Leaves.Where(leaf => !leaf.IsHarmless || leaf.Nodes().OfType<Element>().Any()) ?? [])
        {
            Snapshot(leaf, "unused", origin);
        }
    }

    /// <summary>
    /// Reads operands from left to right. Each keeps the value that it had before later ones assigned anything.
    /// </summary>
    private Value[] InOrder(SyntaxNode origin, params (Func<Value> Read, bool IsPlace)[] operands)
    {
        (Value Value, Mark Mark)[] read = [.. operands.Select(operand => (operand.Read(), Now))];
        for (int index = read.Length - 2; index >= 0; index--)
        {
            (Value value, Mark mark) = read[index];
            read[index].Value = operands[index].IsPlace ? PlaceAsOf(value, mark, origin) : AsOf(value, mark, origin);
        }

        return [.. read.Select(operand => operand.Value)];
    }

    private Value[] InOrder(SyntaxNode origin, IEnumerable<IOperation> operands) =>
        InOrder(origin, [.. operands.Select(operand => ((Func<Value>)(() => ValueOf(operand)), false))]);

    private bool HasChanged(Expr value, int clock) => clock != _clock && value.Nodes().Any(node =>
        node is Read read ? read.Variable.LastWrite > clock : node is Element && _lastStore > clock);

    /// <summary>A value as it was at a mark in the current list of statements. Later marks there become void.</summary>
    private Value AsOf(Value value, Mark mark, SyntaxNode origin) => value.Map(leaf =>
    {
        if (!HasChanged(leaf, mark.Clock))
        {
            return leaf;
        }

        var earlier = new Variable(leaf is Read read ? read.Variable.Name + "Before" : "before", leaf.Sort, origin)
        {
            LastWrite = mark.Clock,
            Loop = _loop,
        };
        _body.Insert(mark.Index, new Assign(earlier, leaf));
        return new Read(earlier);
    });

    private Value PlaceAsOf(Value place, Mark mark, SyntaxNode origin) => place.Map(leaf => leaf is Element element
        ? new Element(element.Sort, (Expr)AsOf(element.Buffer, mark, origin), (Expr)AsOf(element.Index, mark, origin))
        : leaf);

    /// <summary>Assigns all the fields as if at once.</summary>
    private void Put(Value place, Value value, SyntaxNode origin)
    {
        (Expr Place, Expr Value)[] pairs = [.. Pairs(place, value, origin)];
        Mark start = Now;
        foreach ((Expr target, Expr source) in pairs)
        {
            Write((Expr)PlaceAsOf(target, start, origin), (Expr)AsOf(source, start, origin), origin);
        }
    }

    private IEnumerable<(Expr, Expr)> Pairs(Value place, Value value, SyntaxNode origin) => (place, value) switch
    {
        (Expr target, Expr source) => [(target, source)],
        (Composite target, _) when Expanded(value, origin) is Composite source && source.Fields.Length == target.Fields.Length
            && (source.Type.IsSame(target.Type) || (source.Type.IsTupleType && target.Type.IsTupleType)) =>
            target.Fields.Zip(source.Fields, (part, from) => Pairs(part, from, origin)).SelectMany(pairs => pairs),
        _ => throw Unsupported(origin),
    };

    private void Write(Expr place, Expr value, SyntaxNode origin)
    {
        Spend(origin);
        if (place is Element element && element.Sort == value.Sort)
        {
            _lastStore = ++_clock;
            _body.Add(new Store(element, value));
            return;
        }

        if (place is not Read { Variable: { IsFrozen: false } variable })
        {
            throw WritesOutside(origin);
        }

        PassOnLengths(variable, value, origin);
        if (variable.LastWrite == 0)
        {
            (variable.Loop, variable.LikelyLength) = (_loop, value.LikelyLength);
            if (value.Sort.Kind == Kind.Buffer && Types.ItemOfList(variable.Sort.Symbol) is not null)
            {
                variable.Sort = Types.IsReadOnlySpan(variable.Sort.Symbol) ? Sort.ReadOnlyBuffer : Sort.Buffer;
            }
        }
        else if (variable.Sort.Kind == Kind.Buffer)
        {
            variable.LikelyLength = null;
        }

        if (variable.Sort.Kind != value.Sort.Kind)
        {
            throw Refusal.At(
                origin, $"'{variable.Name}' holds both the problem's data and the point or scratch", "give each a variable");
        }

        if (variable.Sort.Kind == Kind.Buffer && _loop != 0 && variable.Loop != _loop)
        {
            _bufferLeavingLoop ??= origin;
        }

        variable.LastWrite = ++_clock;
        _body.Add(new Assign(variable, value));
    }

    private static Refusal WritesOutside(SyntaxNode node) => Refusal.At(
        node,
        $"this writes to '{Tokens.Text(node)}', which is not a local of the method",
        "keep state in locals, and scratch in stackalloc");

    /// <summary>A point in the reading: the number of statements in the current list, and of assignments in all.</summary>
    private readonly record struct Mark(int Index, int Clock);
}
