using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Spells calls of the user's methods, and the conversion of coordinates to their parameters.</summary>
internal static class Calls
{
    /// <summary>A call on the point <c>x</c>; an instance method is called on <c>solver</c>.</summary>
    public static string Of(MethodModel method, SolverModel model)
    {
        string receiver = method.IsStatic ? method.Owner ?? model.Host.FullName
            : method.Owner is null ? "solver"
            : $"(({method.Owner})solver)";
        string target = $"{receiver}.{CSharpText.Identifier(method.Name)}";

        // The slice tells the JIT the length, which lets it drop bounds checks in an inlined method.
        (string Type, string Value)[] arguments = method.Form == MethodForm.Named
            ? [.. method.Coordinates.Select(d => Argument(model.Problem.Variables[d], d))]
            : [($"global::System.ReadOnlySpan<{Number(method)}>", $"x.Slice(0, {model.Problem.Dimension})")];
        string call = $"{target}({string.Join(", ", arguments.Select((a, i) => method.TakesIn[i] ? $"in a{i}" : a.Value))})";

        // Without 'in', an overload by value would win. It needs a variable, which only a pattern can declare in an expression.
        return Enumerable.Range(0, arguments.Length).Where(i => method.TakesIn[i])
            .Aggregate(call, (inner, i) => $"({arguments[i].Value}) switch {{ {arguments[i].Type} a{i} => {inner} }}");
    }

    /// <summary>What the method returns, and what its span holds.</summary>
    public static string Number(MethodModel method) =>
        method.Form == MethodForm.Lanes ? "global::System.Numerics.Vector<double>" : "double";

    public static string Convert(VariableModel variable, string coordinate) => variable.Kind switch
    {
        VariableKind.Integer => $"unchecked((int){coordinate})",
        VariableKind.Boolean => $"{coordinate} == 1",
        VariableKind.Enum => $"{coordinate} switch {{ {string.Join(", ", Arms(variable))} }}",
        _ => coordinate,
    };

    private static (string Type, string Value) Argument(VariableModel variable, int d) =>
        (variable.TypeName, Convert(variable, $"x[{d}]"));

    private static IEnumerable<string> Arms(VariableModel variable) => variable.Choices.Select((member, index) =>
        $"{(index == variable.Choices.Count - 1 ? "_" : CSharpText.Literal(index))} => {variable.TypeName}.{member}");
}
