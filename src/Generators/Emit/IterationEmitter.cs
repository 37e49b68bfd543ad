using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the loop that joins the components, cut in two at the point where a batch is evaluated.</summary>
internal static class IterationEmitter
{
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        string[] freeStages =
        [
            .. new[] { Slot.Motion, Slot.SecondPhase, Slot.Finish }
                .Where(slot => plan[slot] is { IsMotion: false })
                .Select(StageOf),
        ];
        if (freeStages.Length > 0)
        {
            writer.Paragraph(
                $"protected override bool ProposesFreely(Stage stage) => stage is {string.Join(" or ", freeStages)};");
        }

        WritePropose(writer, plan);
        WriteAbsorb(writer, plan);
    }

    private static string StageOf(Slot slot) => slot == Slot.Motion ? "Stage.Move" : $"Stage.{slot}";

    private static string Proposal(SolverPlan plan, Slot slot) =>
        slot == Slot.Motion && IsStaggered(plan) ? $"{MoveEmitter.MethodName(slot)}(NextAgents(_motion.AgentsPerBatch))"
        : plan[slot]!.IsMotion ? $"{MoveEmitter.MethodName(slot)}(AllAgents)"
        : $"FirstTrials({SolverPlan.Field(slot)}.Propose(Swarm))";

    private static void WritePropose(SourceWriter writer, SolverPlan plan)
    {
        using SourceWriter.Braces method = writer.Section("""
            /// <summary>Writes the next batch of points to evaluate.</summary>
            protected override AgentRange Propose()
            """);
        using (writer.Block("if (Stage == Stage.Place)"))
        {
            writer.Lines(["// Place a new swarm.", plan[Slot.Restart] is null ? null : "Allow(_restart.Allowance(Swarm));"]);
            writer.Line(
                plan.Model.Agents.Count is null ? "ResetSwarm(_swarmSize.InitialSize(Swarm));" : "ResetSwarm(Swarm.Capacity);");
            writer.Lines([plan.FieldsThatAre(Abilities.Resettable).Any() ? "ResetRules();" : null]);
            writer.Line("_start.Place(Swarm);");
            writer.Line("return AllAgents;");
        }

        foreach (Slot slot in new[] { Slot.SecondPhase, Slot.Finish }.Where(slot => plan[slot] is not null))
        {
            using (writer.Block($"if (Stage == {StageOf(slot)})"))
            {
                writer.Line($"return {Proposal(plan, slot)};");
            }
        }

        bool isStaggered = IsStaggered(plan);
        string[] updates = [.. plan.FieldsThatAre(Abilities.Scheduled).Select(field => $"{field}.Update(Swarm);")];
        if (plan.Model.Tuning is { } tuning)
        {
            updates = [$"{SolverPlan.Property(tuning)} = _tuner.Choose(Swarm);", .. updates];
        }

        if (plan[Slot.Slack] is not null)
        {
            updates = ["SetSlack(_slack.Choose(Swarm));", .. updates];
        }

        if (updates.Length > 0)
        {
            using SourceWriter.Braces? firstBatch = isStaggered ? writer.Block("if (NextAgent == 0)") : null;
            writer.Lines(["// Set this iteration's parameters.", .. updates]);
        }

        writer.Paragraph($"return {Proposal(plan, Slot.Motion)};");
    }

    private static void WriteAbsorb(SourceWriter writer, SolverPlan plan)
    {
        using SourceWriter.Braces method = writer.Section("""
            /// <summary>Takes in the evaluated batch, and returns whether that ends the iteration.</summary>
            protected override bool Absorb(AgentRange agents)
            """);
        using (writer.Block("if (Stage == Stage.Place)"))
        {
            writer.Lines(["SettleSwarm();", "Stage = Stage.Move;", "return true;"]);
        }

        if (plan[Slot.Finish] is not null)
        {
            using (writer.Block("if (Stage == Stage.Finish)"))
            {
                using (writer.Block("if (!_finish.Absorb(Swarm, agents.Count))"))
                {
                    writer.Line("Stage = Stage.Move;");
                    WriteRestart(writer, plan);
                }

                writer.Line("return true;");
            }
        }

        WriteSelections(writer, plan);
        if (IsStaggered(plan))
        {
            writer.Line(plan[Slot.SecondPhase] is { IsMotion: false }
                ? "NextAgent = Stage == Stage.Move ? agents.End % Swarm.Count : 0;"
                : "NextAgent = agents.End % Swarm.Count;");
            using (writer.Block("if (NextAgent != 0)"))
            {
                writer.Line("return false;");
            }
        }

        if (plan[Slot.SecondPhase] is not null)
        {
            using (writer.Block("if (Stage == Stage.Move && _secondPhase.IsDue(Swarm))"))
            {
                writer.Lines(["Stage = Stage.SecondPhase;", "return false;"]);
            }

            writer.Line("Stage = Stage.Move;");
        }

        WriteEndOfIteration(writer, plan);
        writer.Line("return true;");
    }

    /// <summary>Motions share the Selection slot, while an operator selects for itself.</summary>
    private static void WriteSelections(SourceWriter writer, SolverPlan plan)
    {
        if (plan[Slot.SecondPhase] is not { } phase || (phase.IsMotion && plan[Slot.Motion]!.IsMotion))
        {
            WriteSelection(writer, plan, Slot.Motion);
            return;
        }

        foreach (Slot slot in new[] { Slot.Motion, Slot.SecondPhase })
        {
            using (writer.Block($"if (Stage == {StageOf(slot)})"))
            {
                WriteSelection(writer, plan, slot);
            }
        }
    }

    private static void WriteSelection(SourceWriter writer, SolverPlan plan, Slot slot)
    {
        if (!plan[slot]!.IsMotion)
        {
            writer.Paragraph($"{SolverPlan.Field(slot)}.Absorb(Swarm, agents.Count);");
            return;
        }

        string[] lessons = [.. plan.FieldsThatAre(Abilities.Learner).Select(field => $"{field}.Learn(Swarm, agents);")];
        if (lessons.Length > 0)
        {
            writer.Lines(["// Learn from the move, while the old positions still stand.", .. lessons]);
        }

        writer.Paragraph(plan[Slot.Selection] is null ? "AcceptTrials(agents);" : "_selection.Select(Swarm, agents);");
    }

    private static void WriteEndOfIteration(SourceWriter writer, SolverPlan plan)
    {
        if (plan[Slot.SwarmSize] is not null)
        {
            writer.Line("ShrinkSwarm(_swarmSize.Size(Swarm));");
        }

        if (plan[Slot.Finish] is not null)
        {
            using (writer.Block("if (_finish.IsDue(Swarm))"))
            {
                writer.Lines(["Stage = Stage.Finish;", "return true;"]);
            }
        }

        WriteRestart(writer, plan);
    }

    private static void WriteRestart(SourceWriter writer, SolverPlan plan)
    {
        if (plan[Slot.Restart] is not null)
        {
            using (writer.Block("if (_restart.IsDue(Swarm))"))
            {
                writer.Line("Restart();");
            }
        }
    }

    private static bool IsStaggered(SolverPlan plan) => plan[Slot.Motion]!.Is(Abilities.StaggeredMotion);
}
