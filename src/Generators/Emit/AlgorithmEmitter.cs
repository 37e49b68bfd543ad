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
            writer.Paragraph(string.Join("\n", plan.Model.Components.Select(RuleField)));
            WriteConstructor(writer, plan);
            WriteFactory(writer, plan);
            IterationEmitter.Write(writer, plan);
            MoveEmitter.Write(writer, plan);
            if (plan.Force is { } force)
            {
                new ForceKernelEmitter(writer, force).Write();
            }
        }
    }

    private static string RuleField(ComponentModel component)
    {
        ParameterModel[] passed = [.. component.Parameters.Where(parameter => parameter.Value is not string)];
        string initializer = passed.Length == 0 ? "" : $" {{ {string.Join(", ", passed.AsEnumerable())} }}";
        return $"private {component.RuleType.Replace(OwnRules, "")} {SolverPlan.Field(component.Slot)} = new(){initializer};";
    }

    private static void WriteConstructor(SourceWriter writer, SolverPlan plan)
    {
        string memory = plan.KeepsPersonalBests ? ", keepsPersonalBests: true" : "";
        string header = $"private {plan.AlgorithmName}() : base(Dimension, agents: {plan.Model.Agents}{memory})";
        if (plan.Force is not { } force)
        {
            writer.Paragraph(header + " { }");
            return;
        }

        writer.Line($"private readonly {ForceKernelEmitter.AttractorsType(force)} _attractors;");
        writer.Paragraph($"{header} => _attractors = new(Swarm{(force.IsLocal ? $", group: {force.Group}" : "")});");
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
