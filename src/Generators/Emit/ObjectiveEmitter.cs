using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the struct through which the runtime calls, and the JIT inlines, a method of any accessibility.</summary>
internal static class ObjectiveEmitter
{
    public static void Write(SourceWriter writer, SolverPlan plan, ObjectiveModel objective)
    {
        string host = plan.Model.Host.FullName;
        (string contract, string number) = objective.Form == ObjectiveForm.Lanes
            ? ("global::Gsa.Gen.Kernels.ILaneObjective", "global::System.Numerics.Vector<double>")
            : ("global::Gsa.Gen.IObjective", "double");
        using (writer.Section($"private readonly struct {MemberNames.Objective}({host} solver) : {contract}"))
        {
            string target = objective.Method.IsStatic ? host : "Solver";
            writer.Line($"""
                public {host} Solver => solver;

                // The slice tells the JIT the length, which lets it drop bounds checks in the objective.
                public {number} Evaluate(global::System.ReadOnlySpan<{number}> x) =>
                    {target}.{CSharpText.Identifier(objective.Method.Name)}(x.Slice(0, {plan.Dimension}));
                """);
        }
    }
}
