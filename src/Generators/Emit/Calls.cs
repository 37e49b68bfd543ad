using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Spells calls of the user's methods, and the conversion of coordinates to their parameters.</summary>
internal static class Calls
{
    /// <summary>
    /// A call on the point <c>x</c> and the row <c>constraints</c>, with the locals that must be declared before it. An
    /// instance method is called on <c>solver</c>.
    /// </summary>
    public static (string[] Locals, string Call) Of(MethodModel method, SolverModel model)
    {
        string receiver = method.IsStatic ? method.Owner ?? model.Host.FullName
            : method.Owner is null ? "solver"
            : $"(({method.Owner})solver)";
        string[] values = [.. method.Arguments.Select(argument => Value(argument, model.Problem))];

        // Without 'in', an overload by value would win, and it needs a variable.
        IEnumerable<string> locals = Enumerable.Range(0, values.Length).Where(i => method.Arguments[i].IsIn)
            .Select(i => $"{Type(method.Arguments[i], model.Problem)} a{i} = {values[i]};");
        IEnumerable<string> arguments = values.Select((value, i) => method.Arguments[i].IsIn ? $"in a{i}" : value);
        return ([.. locals], $"{receiver}.{CSharpText.Identifier(method.Name)}({string.Join(", ", arguments)})");
    }

    /// <summary>What the user's methods return, and what their spans hold.</summary>
    public static string Number(ProblemModel problem) =>
        problem.Objective?.Method.Form == MethodForm.Lanes ? "global::System.Numerics.Vector<double>" : "double";

    public static string Convert(VariableModel variable, string coordinate) => variable.Kind switch
    {
        VariableKind.Integer => $"unchecked((int){coordinate})",
        VariableKind.Boolean => $"{coordinate} == 1",
        VariableKind.Enum => $"{coordinate} switch {{ {string.Join(", ", Arms(variable))} }}",
        _ => coordinate,
    };

    public static IEnumerable<string> Members(VariableModel variable) =>
        variable.Choices.Select(member => $"{variable.TypeName}.{member}");

    private static string Value(ArgumentModel argument, ProblemModel problem) => argument switch
    {
        VariableArgument named => Value(problem.Variables[named.Variable]),
        OutputArgument { Values: { Count: null } values } => $"out constraints[{values.First}]",
        OutputArgument { Values: var values } => $"constraints.Slice({values.First}, {values.Count})",

        // The slice tells the JIT the length, which lets it drop bounds checks in an inlined method.
        _ => $"x.Slice(0, {problem.Dimension})",
    };

    private static string Value(VariableModel variable)
    {
        string group = $"x.Slice({variable.First}, {variable.Count})";
        return variable.Count is null ? Convert(variable, $"x[{variable.First}]")
            : variable.Kind == VariableKind.Real ? group
            : $"global::Gsa.Gen.Kernels.GroupArgument.OfInts({group}, stackalloc int[{variable.Count}])";
    }

    private static string Type(ArgumentModel argument, ProblemModel problem) => argument switch
    {
        VariableArgument named when problem.Variables[named.Variable] is var variable =>
            variable.Count is null ? variable.TypeName : $"global::System.ReadOnlySpan<{variable.TypeName}>",
        OutputArgument => $"global::System.Span<{Number(problem)}>",
        _ => $"global::System.ReadOnlySpan<{Number(problem)}>",
    };

    private static IEnumerable<string> Arms(VariableModel variable) => Members(variable).Select((member, index) =>
        $"{(index == variable.Choices.Count - 1 ? "_" : CSharpText.Literal(index))} => {member}");
}
