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
        writer.Paragraph(
            $"/// <summary>The search behind <c>{plan.Model.Host.Name}</c>. A vector holds one agent in each lane.</summary>");
        using (writer.Block($"file sealed class {plan.AlgorithmName} : Algorithm"))
        {
            writer.Line($"private const int Dimension = {plan.Dimension};");
            writer.Paragraph(string.Join("\n", plan.Model.Components.Select(RuleField)));
            WriteConstructor(writer, plan);
            DeclarationEmitter.Write(writer, plan);
            IterationEmitter.Write(writer, plan);
            RuleStateEmitter.Write(writer, plan);
            MoveEmitter.Write(writer, plan);
            if (plan.Force is { } force)
            {
                new ForceKernelEmitter(writer, force).Write();
            }
        }
    }

    private static string RuleField(ComponentModel component) =>
        $"private {RuleType(component)} {SolverPlan.Field(component.Slot)} = new(){Initializer(component)};";

    private static string RuleType(ComponentModel component) => component.RuleType.Replace(OwnRules, "");

    private static string Initializer(ComponentModel component)
    {
        ParameterModel[] passed = [.. component.Parameters.Where(parameter => parameter.Value is not string)];
        return passed.Length == 0 ? "" : $" {{ {string.Join(", ", passed.AsEnumerable())} }}";
    }

    private static void WriteConstructor(SourceWriter writer, SolverPlan plan)
    {
        string memory = plan.KeepsPersonalBests ? ", keepsPersonalBests: true" : "";
        string agents = plan.Model.Agents.Count is { } count
            ? CSharpText.Literal(count)
            : $"new {RuleType(plan[Slot.SwarmSize]!)}(){Initializer(plan[Slot.SwarmSize]!)}.Capacity(Dimension)";
        string header = $"private {plan.AlgorithmName}()\n"
            + $"    : base(Dimension, agents: {agents}, minimumAgents: {plan.Model.Agents.Minimum}{memory})";
        if (plan.Force is not { } force)
        {
            writer.Paragraph(header + " { }");
            return;
        }

        writer.Line($"private readonly {force.FieldType} _field;");
        writer.Paragraph($"{header} => _field = new(Swarm);");
    }
}
