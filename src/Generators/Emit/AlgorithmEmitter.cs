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
            WriteFactory(writer, plan);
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

    private static void WriteFactory(SourceWriter writer, SolverPlan plan)
    {
        ProblemModel problem = plan.Model.Problem;
        string parameters = problem.Constraints.Count == 0 ? "" : "params DeclaredConstraint[] constraints";
        string header =
            $"public static Engine CreateEngine({parameters}) => new(() => new {plan.AlgorithmName}(), new Declaration";
        using (writer.Section(header, "});"))
        {
            writer.Line($"Identity = {CSharpText.Literal(plan.Model.Identity)},");
            writer.Line($"Components = {CSharpText.Literal(string.Join(" ", plan.Model.Components))},");
            if (problem.Objective is { } objective)
            {
                writer.Line("HasObjective = true,");
                writer.Line($"Maximize = {CSharpText.Literal(objective.Maximize)},");
            }

            writer.Lines(["Variables =", "[", .. problem.Variables.Select(variable => $"    {Variable(variable)}"), "],"]);
            writer.Lines([problem.Constraints.Count == 0 ? null : "Constraints = constraints,"]);
        }
    }

    private static string Variable(VariableModel variable)
    {
        string?[] properties =
        [
            variable.Bounds is { } bounds
                ? $"Lower = {CSharpText.Literal(bounds.Lower)}, Upper = {CSharpText.Literal(bounds.Upper)}"
                : null,
            variable.Bounds is { Log: true } ? "Log = true" : null,
            variable.Kind == VariableKind.Real ? null : "IsWhole = true",
            variable.Kind is VariableKind.Boolean or VariableKind.Enum ? "IsChoice = true" : null,
        ];
        string initializer = string.Join(", ", properties.OfType<string>());
        string comment = variable.Property is null ? "" : $" // {variable.Property}";
        return initializer.Length == 0 ? $"new(),{comment}" : $"new() {{ {initializer} }},{comment}";
    }
}
