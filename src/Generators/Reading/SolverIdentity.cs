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
        string?[] parts =
        [
            $"dimension {problem.Dimension}",
            $"parameters ({string.Join(", ", problem.Variables.Select(Describe))})",
            problem.Objective is { Maximize: true } ? "maximize" : null,
            problem.Constraints.Count == 0 ? null : $"constraints {problem.Constraints.Count}",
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

    private static string Describe(VariableModel variable)
    {
        string type = variable.Kind switch
        {
            VariableKind.Integer => "int",
            VariableKind.Boolean => "bool",
            VariableKind.Enum => string.Join("|", variable.Choices),
            _ => "double",
        };
        return $"{(variable.Bounds is { Log: true } ? "log " : "")}{type} {variable.Property ?? "span"}";
    }
}
