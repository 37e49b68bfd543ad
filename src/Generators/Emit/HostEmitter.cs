using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the members of the user's class. Every name in here is qualified, since the user's may shadow it.</summary>
internal static class HostEmitter
{
    private const string Result = $"global::Gsa.Gen.SolveResult<{MemberNames.Position}>";
    private const string Options = "global::Gsa.Gen.SolveOptions options = default";

    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        HostModel host = plan.Model.Host;
        IEnumerable<string> headers = host.Namespace is null ? host.Declarations : host.Declarations.Prepend($"namespace {host.Namespace}");
        var open = new Stack<SourceWriter.Braces>(headers.Select(header => writer.Section(header)));

        writer.Line($"private global::Gsa.Gen.Kernels.EngineSlot {MemberNames.EngineField};");
        WriteEngine(writer, plan);
        if (plan.Model.Problem.Objective is { } objective)
        {
            WriteDeclaredSolve(writer, plan, objective);
            ObjectiveEmitter.Write(writer, plan.Model, objective.Method);
        }
        else
        {
            WriteRunTimeSolves(writer, plan);
        }

        PositionEmitter.Write(writer, plan.Model.Problem);
        while (open.Count > 0)
        {
            open.Pop().Dispose();
        }
    }

    private static void WriteEngine(SourceWriter writer, SolverPlan plan)
    {
        writer.Paragraph($"private global::Gsa.Gen.Kernels.Engine {MemberNames.Engine} => {MemberNames.EngineField}.Get(this, static solver =>");
        string create = $"    global::{SolverEmitter.MachineryNamespace}.{plan.AlgorithmName}.CreateEngine(";
        IEnumerable<string> constraints = plan.Model.Problem.Constraints.Select(constraint =>
        {
            string function = $"{(constraint.Method.Form == MethodForm.Lanes ? "OfLanes" : "OfPoint")} = x => {Calls.Of(constraint.Method, plan.Model)}";
            string tolerance = constraint.Tolerance is null ? "" : $", Tolerance = {CSharpText.Literal(constraint.Tolerance)}";
            return $"\n        new global::Gsa.Gen.Kernels.DeclaredConstraint {{ {function}{tolerance} }}";
        });
        writer.Line($"{create}{string.Join(",", constraints)}));");
    }

    private static void WriteDeclaredSolve(SourceWriter writer, SolverPlan plan, ObjectiveModel objective)
    {
        string goal = objective.Maximize ? "Maximises" : "Minimises";
        string solve = objective.Method.Form == MethodForm.Lanes ? "SolveLanes" : "Solve";
        WriteSolveComment(writer, plan, $"{goal} <c>{objective.Method.Name}</c>");
        writer.Line($"""
            public {Result} Solve({Options}) =>
                {MemberNames.Engine}.{solve}<{MemberNames.Position}, {MemberNames.Objective}>({(objective.Method.IsStatic ? "default" : "new(this)")}, options);
            """);
    }

    private static void WriteRunTimeSolves(SourceWriter writer, SolverPlan plan)
    {
        WriteSolveComment(writer, plan, "Minimises a function");
        writer.Line($"""
            public {Result} Solve(
                global::System.Func<global::System.ReadOnlySpan<double>, double> objective, {Options}) =>
                Solve(new global::Gsa.Gen.Kernels.DelegateObjective(objective), options);
            """);
        WriteSolveComment(writer, plan, "Minimises a struct objective, with no call through a delegate,");
        writer.Line($"""
            public {Result} Solve<TGsaObjective>(TGsaObjective objective, {Options})
                where TGsaObjective : struct, global::Gsa.Gen.IObjective =>
                {MemberNames.Engine}.Solve<{MemberNames.Position}, TGsaObjective>(objective, options);
            """);
    }

    private static void WriteSolveComment(SourceWriter writer, SolverPlan plan, string goal)
    {
        string dimensions = plan.Dimension == 1 ? "1 dimension" : $"{plan.Dimension} dimensions";
        writer.Paragraph($"""
            /// <summary>{goal} in {dimensions}{(plan.Model.Agents.Count is { } agents ? $" with {agents} agents" : "")}.</summary>
            /// <remarks>
            /// <list type="bullet">
            """);
        foreach (ComponentModel component in plan.Model.Components)
        {
            writer.Line($"/// <item>{component.Slot}: {CSharpText.Xml(component.ToString())}</item>");
        }

        writer.Line("""
            /// </list>
            /// </remarks>
            """);
    }
}
