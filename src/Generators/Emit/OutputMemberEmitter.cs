using Gsa.Gen.Generators.Models;
using static Gsa.Gen.Generators.Emit.MemberEmitter;
using static Gsa.Gen.Generators.Models.MemberNames;

namespace Gsa.Gen.Generators.Emit;

/// <summary>
/// Writes the overloads for run-time objectives with constraint outputs. Their low priority leaves every call that
/// compiled without them, such as one with null or an overloaded method group, bound as it was. They are generic, so
/// that <c>var f = solver.Solve</c> and a cref pass over them and still find one method.
/// </summary>
internal static class OutputMemberEmitter
{
    private const string Yields = "[global::System.Runtime.CompilerServices.OverloadResolutionPriority(-1)]";
    private const string Number = "TGsaNumber";
    private const string IsNumber = $"where {Number} : global::System.Numerics.INumber<{Number}>";
    private const string Task = "global::System.Threading.Tasks.Task";
    private const string Wrapper = $"global::Gsa.Gen.Kernels.ConstrainedDelegateObjective<{Number}>";
    private const string Function = $"global::System.Func<{Numbers}, global::System.Span<double>, {Number}>";
    private const string IsStruct = $"where {ObjectiveParameter} : struct, global::Gsa.Gen.IObjective.IConstrained";

    private const string AsyncFunction = $"""
        global::System.Func<global::System.ReadOnlyMemory<double>, global::System.Memory<double>,
                global::System.Threading.CancellationToken, {Task}<{Number}>>
        """;

    /// <summary>Constraints cannot tell two signatures apart, so a struct is taken by <c>in</c>.</summary>
    private static readonly (string Name, string Forwards, string Source)[] Overloads =
    [
        ("Solve", "SolveWithOutputs", $"""
            public {Result} Solve<{Number}>(
                {Function} objective,
                {Options})
                {IsNumber} =>
                {Engine}.SolveWithOutputs<{Position}, {Wrapper}>(new(objective), options);
            """),
        ("Solve", "SolveWithOutputs", $"""
            public {Result} Solve<{ObjectiveParameter}>(
                in {ObjectiveParameter} objective, {Options})
                {IsStruct} =>
                {Engine}.SolveWithOutputs<{Position}, {ObjectiveParameter}>(objective, options);
            """),
        ("SolveAsync", "SolveWithOutputsAsync", $"""
            public {Task}<{Result}> SolveAsync<{Number}>(
                {AsyncFunction} objective,
                {Options})
                {IsNumber} =>
                {Engine}.SolveWithOutputsAsync<{Position}, {Number}>(objective, options);
            """),
        ("Step", "StepWithOutputs", $"""
            public bool Step<{Number}>(
                {Function} objective)
                {IsNumber} =>
                {Engine}.StepWithOutputs(new {Wrapper}(objective));
            """),
        ("Step", "StepWithOutputs", $"""
            public bool Step<{ObjectiveParameter}>(in {ObjectiveParameter} objective)
                {IsStruct} => {Engine}.StepWithOutputs(objective);
            """),
        ("StepAsync", "StepWithOutputsAsync", $"""
            public {Task}<bool> StepAsync<{Number}>(
                {AsyncFunction} objective)
                {IsNumber} =>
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
