using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes the loop that joins the components, cut in two at the point where a batch is evaluated.</summary>
internal static class IterationEmitter
{
    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        if (plan[Slot.Finish] is not null)
        {
            writer.Paragraph("protected override bool HasFinish => true;");
        }

        WritePropose(writer, plan);
        WriteAbsorb(writer, plan);
    }

    private static void WritePropose(SourceWriter writer, SolverPlan plan)
    {
        using SourceWriter.Braces method = writer.Section("""
            /// <summary>Writes the next batch of points to evaluate.</summary>
            protected override AgentRange Propose()
            """);
        using (writer.Block("if (Stage == Stage.Place)"))
        {
            writer.Lines(["// Place a new swarm.", plan[Slot.Restart] is null ? null : "Allow(_restart.Allowance(Swarm));"]);
            writer.Line(plan.Model.Agents.Count is null ? "ResetSwarm(_swarmSize.InitialSize(Swarm));" : "ResetSwarm(Swarm.Capacity);");
            writer.Lines([plan.FieldsThatAre(Abilities.Resettable).Any() ? "ResetRules();" : null]);
            writer.Line("_start.Place(Swarm);");
            writer.Line("return AllAgents;");
        }

        if (plan[Slot.SecondPhase] is not null)
        {
            using (writer.Block("if (Stage == Stage.SecondPhase)"))
            {
                writer.Line($"return {MoveEmitter.MethodName(Slot.SecondPhase)}(AllAgents);");
            }
        }

        if (plan[Slot.Finish] is not null)
        {
            using (writer.Block("if (Stage == Stage.Finish)"))
            {
                writer.Line("return FirstTrials(_finish.Propose(Swarm));");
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

        writer.Paragraph($"return {MoveEmitter.MethodName(Slot.Motion)}({(isStaggered ? "NextAgents(_motion.AgentsPerBatch)" : "AllAgents")});");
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

        string[] lessons = [.. plan.FieldsThatAre(Abilities.Learner).Select(field => $"{field}.Learn(Swarm, agents);")];
        if (lessons.Length > 0)
        {
            writer.Lines(["// Learn from the move, while the old positions still stand.", .. lessons]);
        }

        writer.Paragraph(plan[Slot.Selection] is null ? "AcceptTrials(agents);" : "_selection.Select(Swarm, agents);");
        if (IsStaggered(plan))
        {
            writer.Line("NextAgent = agents.End % Swarm.Count;");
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
