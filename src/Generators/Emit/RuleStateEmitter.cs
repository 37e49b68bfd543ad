using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the methods that reset, save and load the rules that keep state.</summary>
internal static class RuleStateEmitter
{
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        WriteUnlessEmpty(
            writer, "ResetRules()", [.. plan.FieldsThatAre(Abilities.Resettable).Select(field => $"{field}.Reset(Swarm);")]);

        List<string> exchanges =
        [
            .. plan.FieldsThatAre(Abilities.Persistent)
                .Select(field => $"{field}.Exchange(Swarm, archive.Within(\"{field.Substring(1)}\"));"),
        ];
        if (plan.Model.Tuning is { } tuning)
        {
            exchanges.Add($"""
                double tuned = {SolverPlan.Property(tuning)};
                archive.Exchange("tuned", ref tuned);
                {SolverPlan.Property(tuning)} = tuned;
                """);
        }

        WriteUnlessEmpty(writer, "ExchangeRules(StateArchive archive)", exchanges);
    }

    private static void WriteUnlessEmpty(SourceWriter writer, string signature, List<string> statements)
    {
        if (statements.Count > 0)
        {
            using (writer.Section($"protected override void {signature}"))
            {
                writer.Lines(statements);
            }
        }
    }
}
