using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes, for each motion, the method that moves a batch and the kernel that turns pulls into steps.</summary>
internal static class MoveEmitter
{
    public static string MethodName(Slot slot) => "Move" + Suffix(slot);

    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        foreach (ComponentModel motion in new[] { plan[Slot.Motion], plan[Slot.SecondPhase] }.OfType<ComponentModel>())
        {
            WriteMove(writer, plan, motion);
            WriteAdvance(writer, plan, motion);
        }
    }

    private static string Suffix(Slot slot) => slot == Slot.SecondPhase ? "InSecondPhase" : "";

    private static void WriteMove(SourceWriter writer, SolverPlan plan, ComponentModel motion)
    {
        using SourceWriter.Braces method = writer.Section($"""
            /// <summary>Gives the agents their trial points, by {motion.Name}.</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private AgentRange {MethodName(motion.Slot)}(AgentRange agents)
            """);
        ForcePlan? force = motion.UsesForce ? plan.Force : null;
        if (force is not null)
        {
            writer.Lines(
            [
                "// Decide how strongly each agent is pulled, and by whom.",
                plan[Slot.Mass] is null ? null : "_mass.Weigh(Swarm, Masses);",
                "_gravity.Assign(Swarm, GravitationalConstants);",
                force.IsLocal
                    ? "_attractors.Resize(_neighbourhood.Size(Swarm));"
                    : "_attractors.Choose(_neighbourhood.Attractors(Swarm));",
                force.IsElastic ? null : "_attractors.DrawPatterns();",
            ]);
        }

        writer.Paragraph("// Move the agents, a vector of them at a time.");
        using (writer.Block("for (int first = agents.First; first < agents.End; first += Vector<double>.Count)"))
        {
            bool readsPersonalBests = new[] { motion, plan[Slot.SpeedLimit], plan[Slot.Boundary] }
                .Any(rule => rule?.Has(RuleTraits.UsesPersonalBests) == true);
            writer.Lines(
            [
                "Block.Load(first);",
                readsPersonalBests ? "Block.LoadPersonalBests();" : null,
                force is { IsLocal: true } ? "_attractors.Gather(first, ref _neighbourhood);" : null,
                force is { IsElastic: false } ? "MeasureAttractors();" : null,
                force is null ? null : "SumPulls();",
                $"Advance{Suffix(motion.Slot)}();",
                "Block.StoreTrials();",
            ]);
        }

        writer.Lines([plan[Slot.Diversity] is null ? null : "_diversity.Diversify(Swarm, agents);", "return agents;"]);
    }

    /// <summary>This kernel stays a loop: it inlines whole rules, and unrolled copies would exhaust the JIT's budget.</summary>
    private static void WriteAdvance(SourceWriter writer, SolverPlan plan, ComponentModel motion)
    {
        using SourceWriter.Braces method = writer.Section($"""
            /// <summary>Gives the block its new velocities and positions, inside the box.</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private void Advance{Suffix(motion.Slot)}()
            """);
        writer.Lines([$"Mover mover = Block.BeginMove(Dimension, usesForce: {(motion.UsesForce ? "true" : "false")});", "LaneRandom random = Block.Random;"]);
        using (writer.Block("for (int d = 0; d < Dimension; d++)"))
        {
            writer.Lines(
            [
                $"Coordinate coordinate = mover.Read(d, pullScale: {(motion.UsesForce && !plan.Force!.IsElastic ? "PairWeights.Scale(d)" : "1")});",
                $"Vector<double> velocity = {SolverPlan.Field(motion.Slot)}.Velocity(coordinate, ref random);",
                plan[Slot.SpeedLimit] is null ? null : "velocity = _speedLimit.Limit(coordinate, velocity);",
                "mover.Step(coordinate, velocity, ref _boundary, ref random);",
            ]);
        }

        writer.Line("Block.Random = random;");
    }
}
