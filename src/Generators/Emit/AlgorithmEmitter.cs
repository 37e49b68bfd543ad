using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the class that holds a solver's rules, its iteration and its kernels.</summary>
internal static class AlgorithmEmitter
{
    private const string OwnRules = "global::Gsa.Gen.Components.Rules.";

    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        writer.Paragraph($"/// <summary>The search behind <c>{plan.Model.Host.Name}</c>. A vector holds one agent in each lane.</summary>");
        using (writer.Block($"file sealed class {plan.AlgorithmName} : Algorithm"))
        {
            writer.Line($"private const int Dimension = {plan.Dimension};");
            writer.Paragraph("private readonly SharedAttractors _attractors;");
            foreach (ComponentModel component in plan.Model.Components)
            {
                string type = component.RuleType.Replace(OwnRules, "");
                string parameters = component.Parameters.Count == 0 ? "" : $" {{ {string.Join(", ", component.Parameters)} }}";
                writer.Line($"private {type} {SolverPlan.Field(component.Slot)} = new(){parameters};");
            }

            writer.Paragraph(
                $"private {plan.AlgorithmName}() : base(Dimension, agents: {plan.Model.Agents}) => _attractors = new(Swarm);");
            WriteFactory(writer, plan);
            IterationEmitter.Write(writer);
            ForceKernelEmitter.Write(writer, plan);
            MoveKernelEmitter.Write(writer);
        }
    }

    private static void WriteFactory(SourceWriter writer, SolverPlan plan)
    {
        ProblemModel problem = plan.Model.Problem;
        using (writer.Section($"public static Engine CreateEngine() => new(new {plan.AlgorithmName}(), new Declaration", "});"))
        {
            if (problem.Objective is { } objective)
            {
                writer.Line("HasObjective = true,");
                writer.Line($"Maximize = {CSharpText.Literal(objective.Maximize)},");
            }

            writer.Line($"Variables = [{string.Join(", ", problem.Variables.Select(Variable))}],");
        }
    }

    private static string Variable(VariableModel variable) => variable.Bounds is { } bounds
        ? $"new() {{ Lower = {CSharpText.Literal(bounds.Lower)}, Upper = {CSharpText.Literal(bounds.Upper)} }}"
        : "new()";
}
