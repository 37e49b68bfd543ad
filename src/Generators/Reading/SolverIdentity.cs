using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Reading;

/// <summary>
/// The text by which a checkpoint knows its solver. Stored files depend on it, so its form must never change, and it
/// holds only what the user wrote: what a variant is made of may differ between releases.
/// </summary>
internal static class SolverIdentity
{
    public static string Of(ProblemModel problem, Bundle bundle, int? writtenAgents)
    {
        int preconditions = Values(problem.Constraints.Where(constraint => constraint.IsPrecondition));
        string?[] parts =
        [
            $"dimension {problem.Dimension}",
            $"parameters ({string.Join(", ", problem.Variables.Select(Describe))})",
            problem.Objective is { Maximize: true } ? "maximize" : null,
            problem.Constraints.Count == 0 ? null : $"constraints {Values(problem.Constraints)}",
            preconditions == 0 ? null : $"preconditions {preconditions}",
            writtenAgents is null ? null : $"agents {writtenAgents}",
            $"components [{string.Join(", ", bundle.Written.Values.Prepend(bundle.Variant))}]",
        ];
        return string.Join("; ", parts.OfType<string>());
    }

    /// <summary>A component with the parameters that were set, in alphabetical order.</summary>
    public static string Describe(DeclaredComponent component)
    {
        string[] written =
        [
            .. component.Parameters.Where(parameter => parameter.IsWritten)
                .OrderBy(parameter => parameter.Name, StringComparer.Ordinal)
                .Select(parameter => $"{parameter.Name} = {CSharpText.Literal(parameter.Value)}"),
        ];
        return component.Model.Name + (written.Length == 0 ? "" : $"({string.Join(", ", written)})");
    }

    private static int Values(IEnumerable<ConstraintModel> constraints) =>
        constraints.Sum(constraint => constraint.Values.Count ?? 1);

    private static string Describe(VariableModel variable)
    {
        string type = variable.Kind switch
        {
            VariableKind.Integer => "int",
            VariableKind.Boolean => "bool",
            VariableKind.Enum => string.Join("|", variable.Choices),
            _ => "double",
        };
        string count = variable.Count is null ? "" : $"[{variable.Count}]";

        // Steps are numbered from the declared lower bound, so a saved swarm depends on it.
        string steps = variable.Bounds is { Step: { } step } bounds
            ? $" from {CSharpText.Literal(bounds.Lower)} step {CSharpText.Literal(step)}"
            : "";
        return $"{(variable.Bounds is { Log: true } ? "log " : "")}{type}{count} {variable.Property ?? "span"}{steps}";
    }
}
