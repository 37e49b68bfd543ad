using Gsa.Gen.Generators.Diagnostics;
using Gsa.Gen.Generators.Models;
using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Generators.Reading;

/// <summary>Finds what the user declared that the generated members cannot stand beside. Overloads of methods can.</summary>
internal static class ClashChecks
{
    private const string Options = "Gsa.Gen.SolveOptions";
    private const string Numbers = "System.ReadOnlySpan<double>";
    private const string Function = $"System.Func<{Numbers}, double>";
    private const string AsyncFunction =
        "System.Func<System.ReadOnlyMemory<double>, System.Threading.CancellationToken, System.Threading.Tasks.Task<double>>";

    private static readonly string[] OtherMembers =
        ["Best", "IsFinished", MemberNames.Position, MemberNames.Objective, MemberNames.Engine, MemberNames.EngineField];

    private static readonly string[] CommonMethods =
    [
        $"Start({Options})", "Ask()", $"Tell({Numbers}, {Numbers})", "Save(System.IO.Stream)",
        $"Load(System.IO.Stream, {Options})", "get_Best()", "get_IsFinished()",
    ];

    private static readonly string[] DeclaredMethods = [.. CommonMethods, $"Solve({Options})", "Step()"];

    private static readonly string[] RunTimeMethods =
    [
        .. CommonMethods, $"Solve({Function}, {Options})", $"Solve(T, {Options})", $"SolveAsync({AsyncFunction}, {Options})",
        $"Step({Function})", "Step(T)",
    ];

    public static void Check(INamedTypeSymbol host, bool hasObjective, Findings findings)
    {
        string[] methods = hasObjective ? DeclaredMethods : RunTimeMethods;
        foreach (ISymbol symbol in host.GetMembers().Concat<ISymbol>(host.TypeParameters).Append(host))
        {
            bool clashes = OtherMembers.Contains(symbol.Name) || (symbol is IMethodSymbol method
                ? method.MethodKind == MethodKind.Ordinary && methods.Contains(Signature(method))
                : methods.Any(signature => signature.StartsWith(symbol.Name + "(", StringComparison.Ordinal)));
            if (clashes)
            {
                findings.Report(
                    Descriptors.NameClash, symbol.Locations[0], symbol.Name, "every solver is given a member of that name");
            }
        }
    }

    private static string Signature(IMethodSymbol method)
    {
        IEnumerable<string> types = method.Parameters.Select(parameter =>
            parameter.Type is ITypeParameterSymbol { DeclaringMethod: not null }
                ? "T"
                : parameter.Type.WithNullableAnnotation(NullableAnnotation.None).ToDisplayString());
        return $"{method.Name}({string.Join(", ", types)})";
    }
}
