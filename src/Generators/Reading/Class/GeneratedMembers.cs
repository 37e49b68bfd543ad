using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>The names and signatures of what is generated into a solver.</summary>
internal sealed class GeneratedMembers(bool hasObjective)
{
    private const string Options = "Gsa.Gen.SolveOptions";
    private const string Stream = "System.IO.Stream";
    private const string Numbers = "System.ReadOnlySpan<double>";
    private const string Function = $"System.Func<{Numbers}, double>";
    private const string AsyncFunction =
        "System.Func<System.ReadOnlyMemory<double>, System.Threading.CancellationToken, System.Threading.Tasks.Task<double>>";

    // Stands for a method's one type parameter, and cannot be the name of a type.
    private const string TypeParameter = "!";

    private static readonly SymbolDisplayFormat TypeFormat =
        SymbolDisplayFormat.FullyQualifiedFormat.WithGlobalNamespaceStyle(SymbolDisplayGlobalNamespaceStyle.Omitted);

    private static readonly string[] OtherMembers =
        ["Best", "IsFinished", MemberNames.Position, MemberNames.Objective, MemberNames.Engine, MemberNames.EngineField];

    private static readonly Method[] CommonMethods =
    [
        new("Start", [], Options), new("Ask", []), new("Tell", [Numbers], Numbers), new("Save", [Stream]),
        new("Load", [Stream], Options),

        // A property reserves the signatures of both accessors.
        new("get_Best", []), new("get_IsFinished", []), new("set_IsFinished", ["bool"]),
        new($"get_{MemberNames.Engine}", []), new($"set_{MemberNames.Engine}", ["Gsa.Gen.Kernels.Engine"]),
    ];

    private static readonly Method[] DeclaredMethods = [.. CommonMethods, new("Solve", [], Options), new("Step", [])];

    private static readonly Method[] RunTimeMethods =
    [
        .. CommonMethods, new("Solve", [Function], Options), new("Solve", [TypeParameter], Options),
        new("SolveAsync", [AsyncFunction], Options), new("Step", [Function]), new("Step", [TypeParameter]),
        new("StepAsync", [AsyncFunction]),
    ];

    private readonly Method[] _methods = hasObjective ? DeclaredMethods : RunTimeMethods;

    public bool Has(string name) => OtherMembers.Contains(name) || _methods.Any(method => method.Name == name);

    /// <summary>Whether a method answers to the name with these type arguments; with none, they may be inferred.</summary>
    public bool HasMethod(string name, int arity) =>
        _methods.Any(method => method.Name == name && (arity == 0 || arity == method.Arity));

    /// <summary>Whether the symbol cannot be declared in the solver. Overloads of methods can.</summary>
    public bool Collides(ISymbol symbol) => symbol is IMethodSymbol method && !OtherMembers.Contains(symbol.Name)
        ? Overloads(method).Any(generated => generated.All.SequenceEqual(Parameters(method)))
        : Has(symbol.Name);

    /// <summary>Whether uses of an inherited symbol would reach a generated one, if need be by its optional parameter.</summary>
    public bool Hides(ISymbol symbol) => Collides(symbol)
        || (symbol is IMethodSymbol method
            && Overloads(method).Any(generated => generated.Required.SequenceEqual(Parameters(method))));

    private static IEnumerable<string> Parameters(IMethodSymbol method) => method.Parameters.Select(parameter =>
        (parameter.RefKind == RefKind.None ? "" : "ref ")
        + (parameter.Type is ITypeParameterSymbol { DeclaringMethod: not null }
            ? TypeParameter
            : parameter.Type.ToDisplayString(TypeFormat)));

    private IEnumerable<Method> Overloads(IMethodSymbol method) => _methods.Where(generated =>
        method.MethodKind == MethodKind.Ordinary && generated.Name == method.Name && generated.Arity == method.Arity);

    private sealed record Method(string Name, string[] Required, string? Optional = null)
    {
        public int Arity => Required.Contains(TypeParameter) ? 1 : 0;

        public string[] All => Optional is null ? Required : [.. Required, Optional];
    }
}
