using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Reopens the user's class. Every name in here is qualified, since the user's may shadow it.</summary>
internal static class HostEmitter
{
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        HostModel host = plan.Model.Host;
        List<string> headers =
            [.. host.Namespace is null ? host.Declarations : host.Declarations.Prepend($"namespace {host.Namespace}")];
        headers[headers.Count - 1] += " : global::Gsa.Gen.ISolver";
        var open = new Stack<SourceWriter.Braces>(headers.Select(header => writer.Section(header)));

        WriteEngine(writer, plan);
        MemberEmitter.Write(writer, plan);
        if (plan.Model.Problem.Objective is { } objective)
        {
            ObjectiveEmitter.Write(writer, plan.Model, objective.Method);
        }

        PositionEmitter.Write(writer, plan.Model.Problem);
        while (open.Count > 0)
        {
            open.Pop().Dispose();
        }
    }

    private static void WriteEngine(SourceWriter writer, SolverPlan plan)
    {
        string constraints =
            string.Join(",", plan.Model.Problem.Constraints.Select(constraint => Constraint(constraint, plan.Model)));
        string objective = plan.Model.Problem.Objective?.Method is { } method
            ? $"\n        .{(method.Form == MethodForm.Lanes ? "WithLaneObjective" : "WithObjective")}"
                + $"(new {MemberNames.Objective}({(method.IsStatic ? "" : "solver")}))"
            : "";
        writer.Line($"""
            private global::Gsa.Gen.Kernels.EngineSlot {MemberNames.EngineField};

            private global::Gsa.Gen.Kernels.Engine {MemberNames.Engine} => {MemberNames.EngineField}.Get(this, static solver =>
                global::{SolverEmitter.MachineryNamespace}.{plan.AlgorithmName}.CreateEngine({constraints}){objective});

            global::Gsa.Gen.Kernels.Engine global::Gsa.Gen.ISolver.Engine => {MemberNames.Engine};
            """);
    }

    private static string Constraint(ConstraintModel constraint, SolverModel model)
    {
        string form = constraint.Method.Form == MethodForm.Lanes ? "OfLanes" : "OfPoint";
        string tolerance = constraint.Tolerance is null ? "" : $", Tolerance = {CSharpText.Literal(constraint.Tolerance)}";
        return $"\n        new global::Gsa.Gen.Kernels.DeclaredConstraint "
            + $"{{ {form} = x => {Calls.Of(constraint.Method, model)}{tolerance} }}";
    }
}
