using Gsa.Gen.Generators.Models;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the struct through which the runtime calls, and the JIT inlines, a method of any accessibility.</summary>
internal static class ObjectiveEmitter
{
    public static void Write(SourceWriter writer, SolverModel model, MethodModel method)
    {
        string contract =
            method.Form == MethodForm.Lanes ? "global::Gsa.Gen.Kernels.ILaneObjective" : "global::Gsa.Gen.IObjective";
        string number = Calls.Number(method);
        string owner = method.IsStatic ? "" : $"({model.Host.FullName} solver)";
        using (writer.Section($"private readonly struct {MemberNames.Objective}{owner} : {contract}"))
        {
            writer.Line($"""
                public {number} Evaluate(global::System.ReadOnlySpan<{number}> x) =>
                    {Calls.Of(method, model)};
                """);
        }
    }
}
