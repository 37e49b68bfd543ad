using Microsoft.CodeAnalysis;

namespace Gsa.Gen.Tests;

/// <summary>Users' own components and bundles, in their project and in a library that it references.</summary>
public class ExtensionTests
{
    private const string Library = """
        namespace Theirs;

        [Rule(Slot.Mass, typeof(Equal))] public sealed class EqualMassAttribute : ComponentAttribute;
        public struct Equal : IMass { public void Weigh(Swarm swarm, Span<double> masses) => masses.Fill(0.5); }

        [Rule(Slot.Gravity, typeof(Constant))]
        public sealed class ConstantGravityAttribute : ComponentAttribute
        {
            [Parameter(3, Above = 0)] public double G { get; set; }
        }
        public struct Constant : IGravity
        {
            public double G { get; set; }
            public void Assign(Swarm swarm, Span<double> constants) => constants.Fill(G);
        }

        [Rule(Slot.Neighbourhood, typeof(Next))] public sealed class NextAgentAttribute : ComponentAttribute;
        public struct Next : ILocalNeighbourhood
        {
            public int Size(Swarm swarm) => 1;
            public void Choose(Swarm swarm, int agent, Span<Attractor> attractors) =>
                attractors[0] = new((agent + 1) % swarm.Count, swarm.Masses[agent]);
        }

        [Rule(Slot.Motion, typeof(Lunge))] public sealed class LungeAttribute : ComponentAttribute;
        public struct Lunge : IMotion
        {
            public Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random) => coordinate.Acceleration;
        }

        [Rule(Slot.Boundary, typeof(Centre))] public sealed class ToCentreAttribute : ComponentAttribute;
        public struct Centre : IBoundary
        {
            public Vector<double> Return(in Coordinate coordinate, Vector<double> escaped, ref LaneRandom random) =>
                (coordinate.Lower + coordinate.Upper) * 0.5;
        }

        [EqualMass, ConstantGravity, NextAgent, Lunge, ToCentre, DefaultAgents(9)]
        public sealed class ChaseAttribute : VariantAttribute;

        [Chase, ConstantGravity(G = 1e9)]
        public sealed class OvershootAttribute : VariantAttribute;
        """;

    private const string Program = """
        [Solver(Dimension = 1), Bounds(0, 1000), Theirs.Chase] partial class Gentle;
        [Solver(Dimension = 1), Bounds(0, 1000), Theirs.Overshoot] partial class Wild;

        public static class Entry
        {
            public static double[] Run()
            {
                var points = new System.Collections.Generic.List<double>();
                new Gentle().Solve(Record, new SolveOptions { Seed = 1, MaxEvaluations = 18 });
                new Wild().Solve(Record, new SolveOptions { Seed = 1, MaxEvaluations = 18 });
                return points.ToArray();

                double Record(ReadOnlySpan<double> x) { points.Add(x[0]); return x[0]; }
            }
        }
        """;

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Their_rules_defaults_and_bundles_decide_the_move(bool inReferencedAssembly)
    {
        byte[] library = new UserProject(Library) { AssemblyName = "Theirs" }.Generate().Emit();
        UserProject project = inReferencedAssembly
            ? new UserProject(Program) { References = [MetadataReference.CreateFromImage(library)] }
            : new UserProject(Program, Library);

        double[] points = project.Generate().Run<double[]>(library);

        // In one dimension an agent steps towards the next by G · mass · weight, which is 1.5 times a middle of 16 steps.
        for (int agent = 0; agent < 9; agent++)
        {
            double step = (points[9 + agent] - points[agent]) * Math.Sign(points[(agent + 1) % 9] - points[agent]);
            Assert.InRange(step, 0, 1.5);
            Assert.Equal(0.5, step / 1.5 * 16 % 1, 1e-2);
        }

        Assert.Equal(Enumerable.Repeat(500.0, 9), points[27..]);
    }

    [Fact]
    public void A_component_on_the_class_inherits_none_of_the_parameters_it_replaces()
    {
        string source = new UserProject("[Solver(Dimension = 2), Ekrgsa, ExponentialGravity(Alpha = 7)] partial class S;")
            .Generate().Files.Single().SourceText.ToString();
        Assert.Contains("ExponentialGravityRule _gravity = new() { G0 = 100, Alpha = 7 };", source);
    }
}
