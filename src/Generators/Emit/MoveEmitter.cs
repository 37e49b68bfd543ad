using Gsa.Gen.Generators.Models;
using Gsa.Gen.Generators.Planning;
using Gsa.Gen.Generators.Support;

namespace Gsa.Gen.Generators.Emit;

/// <summary>Writes, for each motion, the method that moves a batch and the kernel that turns pulls into steps.</summary>
internal static class MoveEmitter
{
    public static string MethodName(Slot slot) => "Move" + Suffix(slot);

    public static void Write(SourceWriter writer, SolverPlan plan)
    {
        foreach (ComponentModel motion in plan.Model.Components.Where(component => component.IsMotion))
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
            WriteForce(writer, plan, force);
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
                force is { IsElastic: true }
                    ? $"_field.Load(first, {(force.IsLocal ? "ref _neighbourhood, " : "")}ref _force);\nSumPulls();"
                    : null,
                $"Advance{Suffix(motion.Slot)}();",
                "Block.StoreTrials();",
            ]);
        }

        writer.Lines([plan[Slot.Diversity] is null ? null : "_diversity.Diversify(Swarm, agents);", "return agents;"]);
    }

    private static void WriteForce(SourceWriter writer, SolverPlan plan, ForcePlan force)
    {
        string choice = force.IsLocal ? "_neighbourhood.Size(Swarm)" : "_neighbourhood.Attractors(Swarm)";
        writer.Lines(
        [
            "// Decide how strongly each agent is pulled, and by whom.",
            plan[Slot.Mass] is null ? null : "_mass.Weigh(Swarm, Masses);",
            "_gravity.Assign(Swarm, GravitationalConstants);",
            force.IsElastic ? $"_field.Begin({choice});" : $"_field.Begin(agents, {choice});",
            force.Repels ? "_field.TakeRadii(ref _force);" : null,
        ]);
        if (force.IsElastic)
        {
            return;
        }

        writer.Paragraph("// Sum the pulls in single precision, and so for twice as many agents at a time.");
        using (writer.Block("for (int first = agents.First; first < agents.End; first += Vector<float>.Count)"))
        {
            writer.Line(force.IsLocal ? "_field.Load(first, ref _neighbourhood);" : "_field.Load(first);");
            writer.Lines(["MeasureDistances();", "_field.FindStrengths(ref _force);", "SumPulls();"]);
        }
    }

    /// <summary>This kernel stays a loop: it inlines whole rules, and unrolled copies would exhaust the JIT's budget.</summary>
    private static void WriteAdvance(SourceWriter writer, SolverPlan plan, ComponentModel motion)
    {
        using SourceWriter.Braces method = writer.Section($"""
            /// <summary>Gives the block its new velocities and positions, inside the box.</summary>
            [MethodImpl(MethodImplOptions.AggressiveOptimization)]
            private void Advance{Suffix(motion.Slot)}()
            """);
        writer.Lines(
        [
            $"Mover mover = Block.BeginMove(Dimension, usesForce: {CSharpText.Literal(motion.UsesForce)});",
            !motion.UsesForce ? null
                : plan.Force!.IsElastic ? "ReadOnlySpan<Vector<double>> pulls = _field.Pulls[..Dimension];"
                : "PullReader pulls = _field.PullsOn(Block);",
            "LaneRandom random = Block.Random;",
        ]);
        using (writer.Block("for (int d = 0; d < Dimension; d++)"))
        {
            writer.Lines(
            [
                $"Coordinate coordinate = mover.Read(d, {(motion.UsesForce ? "pulls[d]" : "pull: default")});",
                $"Vector<double> velocity = {SolverPlan.Field(motion.Slot)}.Velocity(coordinate, ref random);",
                plan[Slot.SpeedLimit] is null ? null : "velocity = _speedLimit.Limit(coordinate, velocity);",
                "mover.Step(coordinate, velocity, ref _boundary, ref random);",
            ]);
        }

        writer.Line("Block.Random = random;");
    }
}
