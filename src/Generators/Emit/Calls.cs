using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Spells calls of the user's methods, and the conversion of coordinates to their parameters.</summary>
internal static class Calls
{
    /// <summary>A call on the point <c>x</c>; an instance method is called on <c>solver</c>.</summary>
    public static string Of(MethodModel method, SolverModel model)
    {
        // The slice tells the JIT the length, which lets it drop bounds checks in an inlined method.
        IEnumerable<string> arguments = method.Form == MethodForm.Named
            ? method.Coordinates.Select(d => Convert(model.Problem.Variables[d], $"x[{d}]"))
            : [$"x.Slice(0, {model.Problem.Dimension})"];
        return $"{(method.IsStatic ? model.Host.FullName : "solver")}.{CSharpText.Identifier(method.Name)}({string.Join(", ", arguments)})";
    }

    public static string Convert(VariableModel variable, string coordinate) => variable.Kind switch
    {
        VariableKind.Integer => $"unchecked((int){coordinate})",
        VariableKind.Boolean => $"{coordinate} == 1",
        VariableKind.Enum => $"{coordinate} switch {{ {string.Join(", ", variable.Choices.Select((member, index) => Arm(variable, member, index)))} }}",
        _ => coordinate,
    };

    private static string Arm(VariableModel variable, string member, int index) =>
        $"{(index == variable.Choices.Count - 1 ? "_" : CSharpText.Literal(index))} => {variable.TypeName}.{member}";
}
