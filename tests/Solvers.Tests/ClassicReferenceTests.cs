using Gsa.Gen.Tests.Reference;

namespace Gsa.Gen.Tests;

public partial class ClassicReferenceTests
{
    private static readonly Dictionary<(int Dimension, int Agents), Search> Solvers = new()
    {
        [(1, 2)] = (f, options) => new D1N2().Solve(f, options),
        [(1, 13)] = (f, options) => new D1N13().Solve(f, options),
        [(1, 50)] = (f, options) => new D1N50().Solve(f, options),
        [(2, 2)] = (f, options) => new D2N2().Solve(f, options),
        [(2, 13)] = (f, options) => new D2N13().Solve(f, options),
        [(2, 50)] = (f, options) => new D2N50().Solve(f, options),
        [(7, 2)] = (f, options) => new D7N2().Solve(f, options),
        [(7, 13)] = (f, options) => new D7N13().Solve(f, options),
        [(7, 50)] = (f, options) => new D7N50().Solve(f, options),
        [(30, 2)] = (f, options) => new D30N2().Solve(f, options),
        [(30, 13)] = (f, options) => new D30N13().Solve(f, options),
        [(30, 50)] = (f, options) => new D30N50().Solve(f, options),
        [(100, 2)] = (f, options) => new D100N2().Solve(f, options),
        [(100, 13)] = (f, options) => new D100N13().Solve(f, options),
        [(100, 50)] = (f, options) => new D100N50().Solve(f, options),
    };

    public static IEnumerable<object[]> Sizes => Solvers.Keys.Select(size => new object[] { size.Dimension, size.Agents });

    [Theory]
    [MemberData(nameof(Sizes))]
    public void The_solver_agrees_with_the_equations_at_every_step(int dimension, int agents)
    {
        for (int seed = 1; seed <= 3; seed++)
        {
            var trace = new Trace(Solvers[(dimension, agents)], dimension, budget: 60 * agents, seed);
            new ReferenceGsa(trace, agents).Retrace();
            Assert.Equal(60 * agents, trace.Evaluations);
        }
    }

    [Fact]
    public void The_comparison_notices_a_slightly_different_rule()
    {
        var trace = new Trace((f, options) => new OtherAlpha().Solve(f, options), dimension: 7, budget: 780, seed: 1);
        Assert.Throws<Xunit.Sdk.FailException>(new ReferenceGsa(trace, agents: 13).Retrace);
    }

    [Solver(Dimension = 7, Agents = 13), ClassicGsa, ExponentialGravity(Alpha = 20.0001)]
    private sealed partial class OtherAlpha;
    [Solver(Dimension = 1, Agents = 2), ClassicGsa] private sealed partial class D1N2;
    [Solver(Dimension = 1, Agents = 13), ClassicGsa] private sealed partial class D1N13;
    [Solver(Dimension = 1, Agents = 50), ClassicGsa] private sealed partial class D1N50;
    [Solver(Dimension = 2, Agents = 2), ClassicGsa] private sealed partial class D2N2;
    [Solver(Dimension = 2, Agents = 13), ClassicGsa] private sealed partial class D2N13;
    [Solver(Dimension = 2, Agents = 50), ClassicGsa] private sealed partial class D2N50;
    [Solver(Dimension = 7, Agents = 2), ClassicGsa] private sealed partial class D7N2;
    [Solver(Dimension = 7, Agents = 13), ClassicGsa] private sealed partial class D7N13;
    [Solver(Dimension = 7, Agents = 50), ClassicGsa] private sealed partial class D7N50;
    [Solver(Dimension = 30, Agents = 2), ClassicGsa] private sealed partial class D30N2;
    [Solver(Dimension = 30, Agents = 13), ClassicGsa] private sealed partial class D30N13;
    [Solver(Dimension = 30, Agents = 50), ClassicGsa] private sealed partial class D30N50;
    [Solver(Dimension = 100, Agents = 2), ClassicGsa] private sealed partial class D100N2;
    [Solver(Dimension = 100, Agents = 13), ClassicGsa] private sealed partial class D100N13;
    [Solver(Dimension = 100, Agents = 50), ClassicGsa] private sealed partial class D100N50;
}
