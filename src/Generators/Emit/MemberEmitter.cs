using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the public members of a solver, each of which forwards to its engine.</summary>
internal static class MemberEmitter
{
    private const string Engine = MemberNames.Engine;
    private const string Position = MemberNames.Position;
    private const string Objective = MemberNames.ObjectiveParameter;
    public const string Result = $"global::Gsa.Gen.SolveResult<{Position}>";
    public const string Options = "global::Gsa.Gen.SolveOptions options = default";
    public const string Numbers = "global::System.ReadOnlySpan<double>";
    private const string Function = $"global::System.Func<{Numbers}, double>";
    public const string Docs = "global::Gsa.Gen.Kernels.Engine";

    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        if (plan.Model.Problem.Objective is { } objective)
        {
            WriteSolveComment(writer, plan, $"{(objective.Maximize ? "Maximises" : "Minimises")} <c>{objective.Method.Name}</c>");
            writer.Line($"""
                public {Result} Solve({Options}) =>
                    {Engine}.Solve<{Position}>(options);

                /// <inheritdoc cref="{Docs}.Step()"/>
                public bool Step() => {Engine}.Step();
                """);
        }
        else
        {
            WriteRunTimeMembers(writer, plan);
            OutputMemberEmitter.Write(writer, plan.Model.Host);
        }

        writer.Paragraph($"""
            /// <inheritdoc cref="{Docs}.Start"/>
            public void Start({Options}) => {Engine}.Start(options);

            /// <summary>The result so far: also between steps, and after the objective has thrown.</summary>
            public {Result} Best => {Engine}.Best<{Position}>();

            /// <inheritdoc cref="{Docs}.IsFinished"/>
            public bool IsFinished => {Engine}.IsFinished;

            /// <inheritdoc cref="{Docs}.Ask"/>
            public {Numbers} Ask() => {Engine}.Ask();

            /// <inheritdoc cref="{Docs}.Tell"/>
            public void Tell({Numbers} values, {Numbers} constraints = default) =>
                {Engine}.Tell(values, constraints);

            /// <inheritdoc cref="{Docs}.Save"/>
            public void Save(global::System.IO.Stream stream) => {Engine}.Save(stream);

            /// <inheritdoc cref="{Docs}.Load"/>
            public void Load(global::System.IO.Stream stream, {Options}) =>
                {Engine}.Load(stream, options);
            """);
    }

    private static void WriteRunTimeMembers(SourceWriter writer, SolverPlan plan)
    {
        WriteSolveComment(writer, plan, "Minimises a function");
        writer.Line($$"""
            public {{Result}} Solve(
                {{Function}} objective, {{Options}}) =>
                {{Engine}}.Solve<{{Position}}, global::Gsa.Gen.Kernels.DelegateObjective>(new(objective), options);

            /// <summary>Minimises a struct objective, with no call through a delegate.</summary>
            public {{Result}} Solve<{{Objective}}>({{Objective}} objective, {{Options}})
                where {{Objective}} : struct, global::Gsa.Gen.IObjective =>
                {{Engine}}.Solve<{{Position}}, {{Objective}}>(objective, options);

            /// <inheritdoc cref="{{Docs}}.SolveAsync"/>
            public global::System.Threading.Tasks.Task<{{Result}}> SolveAsync(
                global::System.Func<global::System.ReadOnlyMemory<double>, global::System.Threading.CancellationToken,
                    global::System.Threading.Tasks.Task<double>> objective,
                {{Options}}) => {{Engine}}.SolveAsync<{{Position}}>(objective, options);

            /// <summary>Runs one iteration with this objective, and returns false once the run is finished.</summary>
            public bool Step({{Function}} objective) =>
                {{Engine}}.Step(new global::Gsa.Gen.Kernels.DelegateObjective(objective));

            /// <summary>Runs one iteration with this struct objective, and returns false once the run is finished.</summary>
            public bool Step<{{Objective}}>({{Objective}} objective)
                where {{Objective}} : struct, global::Gsa.Gen.IObjective => {{Engine}}.Step(objective);

            /// <inheritdoc cref="{{Docs}}.StepAsync"/>
            public global::System.Threading.Tasks.Task<bool> StepAsync(
                global::System.Func<global::System.ReadOnlyMemory<double>, global::System.Threading.CancellationToken,
                    global::System.Threading.Tasks.Task<double>> objective) => {{Engine}}.StepAsync(objective);
            """);
    }

    private static void WriteSolveComment(SourceWriter writer, SolverPlan plan, string goal)
    {
        string dimensions = plan.Dimension == 1 ? "1 dimension" : $"{plan.Dimension} dimensions";
        string swarm = plan.Model.Agents.Count is { } agents ? $" with {agents} agents" : "";
        writer.Paragraph($"""
            /// <summary>{goal} in {dimensions}{swarm}.</summary>
            /// <remarks>
            """);
        writer.Lines([plan.Model.Vectors is { } vectors ? $"/// <para>{CSharpText.Xml(vectors.Outcome)}</para>" : null]);
        writer.Line("/// <list type=\"bullet\">");
        writer.Lines(plan.Model.Components.Select(component =>
            $"/// <item>{component.Slot}: {CSharpText.Xml(component.ToString())}</item>"));
        writer.Line("""
            /// </list>
            /// </remarks>
            """);
    }
}
