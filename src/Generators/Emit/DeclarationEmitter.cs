using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the factory that tells a new engine what the solver's attributes say.</summary>
internal static class DeclarationEmitter
{
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        ProblemModel problem = plan.Model.Problem;
        string header = $"public static Engine CreateEngine() => new(() => new {plan.AlgorithmName}(), new Declaration";
        using (writer.Section(header, "});"))
        {
            writer.Line($"Identity = {CSharpText.Literal(plan.Model.Identity)},");
            writer.Line($"Components = {CSharpText.Literal(string.Join(" ", plan.Model.Components))},");
            if (problem.Objective is { } objective)
            {
                writer.Line("HasObjective = true,");
                writer.Line($"Maximize = {CSharpText.Literal(objective.Maximize)},");
            }

            writer.Lines(List("Variables", problem.Variables.Select(Variable)));
            writer.Lines(problem.Constraints.Count == 0 ? [] : List("Constraints", problem.Constraints.Select(Constraint)));
        }
    }

    private static string[] List(string property, IEnumerable<string> items) =>
        [$"{property} =", "[", .. items.Select(item => $"    {item}"), "],"];

    private static string Variable(VariableModel variable)
    {
        string initializer = CSharpText.Initializer(
            variable.Bounds is { } bounds
                ? $"Lower = {CSharpText.Literal(bounds.Lower)}, Upper = {CSharpText.Literal(bounds.Upper)}"
                : null,
            variable.Bounds is { Log: true } ? "Log = true" : null,
            variable.Bounds is { Step: { } step } ? $"Step = {CSharpText.Literal(step)}" : null,
            variable.Kind == VariableKind.Real ? null : "IsWhole = true",
            variable.Kind is VariableKind.Boolean or VariableKind.Enum ? "IsChoice = true" : null);
        string item = variable.Count is null
            ? $"new(){initializer}"
            : $".. global::System.Linq.Enumerable.Repeat<Variable>(new(){initializer}, {variable.Count})";
        return variable.Property is null ? $"{item}," : $"{item}, // {variable.Property}";
    }

    private static string Constraint(ConstraintModel constraint)
    {
        string initializer = CSharpText.Initializer(
            $"Name = {CSharpText.Literal(constraint.Name)}",
            constraint.Values.Count is { } count ? $"Count = {count}" : null,
            constraint.Tolerance is { } tolerance ? $"Tolerance = {CSharpText.Literal(tolerance)}" : null,
            constraint.IsPrecondition ? "IsPrecondition = true" : null,
            constraint.Method is null ? "IsOutput = true" : null);
        return $"new(){initializer},";
    }
}
