using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;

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
        new ProblemEmitter(writer, plan.Model).Write();
        VectorEmitter.Write(writer, plan.Model.Vectors);
        PositionEmitter.Write(writer, plan.Model.Problem);
        while (open.Count > 0)
        {
            open.Pop().Dispose();
        }
    }

    private static void WriteEngine(SourceWriter writer, SolverPlan plan)
    {
        string calls = ProblemEmitter.Registration(plan.Model.Problem) is { } registration ? $"\n        {registration}" : "";
        string vectors = VectorEmitter.Registration(plan.Model.Vectors);
        writer.Line($"""
            private global::Gsa.Gen.Kernels.EngineSlot {MemberNames.EngineField};

            private global::Gsa.Gen.Kernels.Engine {MemberNames.Engine} => {MemberNames.EngineField}.Get(this, static solver =>
                global::{SolverEmitter.MachineryNamespace}.{plan.AlgorithmName}.CreateEngine(){calls}{vectors});

            global::Gsa.Gen.Kernels.Engine global::Gsa.Gen.ISolver.Engine => {MemberNames.Engine};
            """);
    }
}
