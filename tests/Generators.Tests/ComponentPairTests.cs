using System.Reflection;

namespace Gsa.Gen.Tests;

/// <summary>Every pair of components either solves a problem, or is refused for the reason that this test expects.</summary>
public class ComponentPairTests
{
    private static readonly Type[] Components =
        [.. typeof(SolverAttribute).Assembly.GetExportedTypes().Where(type => type.IsSubclassOf(typeof(ComponentAttribute)))];

    [Fact]
    public void On_classic_GSA()
    {
        (Type First, Type Second)[] pairs =
            [.. Components.SelectMany((first, index) => Components.Skip(index + 1).Select(second => (first, second)))];
        Generated generated = new UserProject([.. pairs.Select((pair, index) => $$"""
            [Solver(Dimension = 2), Bounds(-10, 10), ClassicGsa, {{pair.First.Name}}, {{pair.Second.Name}}]
            public partial class Pair{{index}}
            {
                [Minimize] static double Cost(ReadOnlySpan<double> x) => (x[0] - 1.2) * (x[0] - 1.2) + (x[1] + 0.7) * (x[1] + 0.7);
            }
            """)]).Generate();
        ILookup<string, string> refusals = generated.Diagnostics.ToLookup(d => d.Location.SourceTree!.FilePath, d => d.Id);
        Assembly assembly = (generated with { Diagnostics = [] }).Load();

        Assert.All(pairs.Index(), entry =>
        {
            (int index, (Type first, Type second)) = entry;
            Assert.Equal(ExpectedRefusal(first, second), refusals[$"File{index}.cs"].Order().FirstOrDefault());
            if (!refusals[$"File{index}.cs"].Any())
            {
                // Drawing as many points at random reaches about 6e-3. The tuner may keep G high to the end, by design.
                double limit = first == typeof(ElementaryWeightsAttribute) || second == typeof(ElementaryWeightsAttribute) ? 2e-3 : 1e-5;
                Assert.InRange(Solve(assembly.GetType($"Pair{index}")!), 0, limit);
            }
        });
    }

    private static double Solve(Type solver)
    {
        object result = solver.GetMethod("Solve")!.Invoke(Activator.CreateInstance(solver), [new SolveOptions { Seed = 1 }])!;
        return (double)result.GetType().GetProperty("Value")!.GetValue(result)!;
    }

    private static string? ExpectedRefusal(params Type[] pair)
    {
        Slot[] slots = [.. pair.Select(component => component.GetCustomAttribute<RuleAttribute>()!.Slot)];
        bool ignoresForce = pair.Contains(typeof(ParticleSwarmAttribute));
        bool lacksAlpha = ignoresForce || pair.Contains(typeof(StabilityConstrainedAlphaAttribute));
        return slots[0] == slots[1] ? "GSA010"
            : ignoresForce && slots.Any(slot => slot is Slot.Mass or Slot.Gravity or Slot.Neighbourhood or Slot.Force) ? "GSA013"
            : pair.Contains(typeof(AttractionRepulsionAttribute)) && pair.Contains(typeof(ClampBoundaryAttribute)) ? "GSA013"
            : lacksAlpha && slots.Contains(Slot.Tuner) ? "GSA014"
            : null;
    }
}
