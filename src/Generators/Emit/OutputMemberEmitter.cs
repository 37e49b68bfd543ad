using Gsa.Gen.Generators.Models;
using static Gsa.Gen.Generators.Emit.MemberEmitter;
using static Gsa.Gen.Generators.Models.MemberNames;

namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the overloads for run-time objectives with constraint outputs. Their low priority leaves every call that
/// compiled without them, such as one with null or an overloaded method group, bound as it was.
/// </summary>
internal static class OutputMemberEmitter
{
    private const string Yields = "[global::System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]";
    private const string Task = "global::System.Threading.Tasks.Task";
    private const string Wrapper = "global::Gsa.Gen.Kernels.ConstrainedDelegateObjective";
    private const string Function = $"global::System.Func<{Numbers}, global::System.Span<double>, double>";
    private const string IsStruct = $"where {ObjectiveParameter} : struct, global::Gsa.Gen.IObjective.IConstrained";

    private const string AsyncFunction = $"""
        global::System.Func<global::System.ReadOnlyMemory<double>, global::System.Memory<double>,
                global::System.Threading.CancellationToken, {Task}<double>>
        """;

    /// <summary>Constraints cannot tell two signatures apart, so a struct is taken by <c>in</c>.</summary>
    private static readonly (string Name, string Forwards, string Source)[] Overloads =
    [
        ("Solve", "SolveWithOutputs", $"""
            public {Result} Solve(
                {Function} objective,
                {Options}) =>
                {Engine}.SolveWithOutputs<{Position}, {Wrapper}>(new(objective), options);
            """),
        ("Solve", "SolveWithOutputs", $"""
            public {Result} Solve<{ObjectiveParameter}>(
                in {ObjectiveParameter} objective, {Options})
                {IsStruct} =>
                {Engine}.SolveWithOutputs<{Position}, {ObjectiveParameter}>(objective, options);
            """),
        ("SolveAsync", "SolveWithOutputsAsync", $"""
            public {Task}<{Result}> SolveAsync(
                {AsyncFunction} objective,
                {Options}) => {Engine}.SolveWithOutputsAsync<{Position}>(objective, options);
            """),
        ("Step", "StepWithOutputs", $"""
            public bool Step({Function} objective) =>
                {Engine}.StepWithOutputs(new {Wrapper}(objective));
            """),
        ("Step", "StepWithOutputs", $"""
            public bool Step<{ObjectiveParameter}>(in {ObjectiveParameter} objective)
                {IsStruct} => {Engine}.StepWithOutputs(objective);
            """),
        ("StepAsync", "StepWithOutputsAsync", $"""
            public {Task}<bool> StepAsync(
                {AsyncFunction} objective) =>
                {Engine}.StepWithOutputsAsync(objective);
            """),
    ];

    public static void Write(SourceWriter writer, HostModel host)
    {
        foreach ((_, string forwards, string source) in Overloads.Where(one => !host.OwnOutputOverloads.Contains(one.Name)))
        {
            writer.Paragraph($"/// <inheritdoc cref=\"{Docs}.{forwards}\"/>\n{Yields}\n{source}");
        }
    }
}
