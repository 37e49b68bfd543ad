using BenchmarkDotNet.Attributes;

namespace Gsa.Gen.Benchmarks;

/// <summary>The 30-D sphere on [−100, 100], with 50 agents and 50,000 evaluations, on one thread.</summary>
[MemoryDiagnoser]
public partial class StandardJob
{
    private static readonly SolveOptions Options = new() { MaxEvaluations = 50_000 };

    private readonly TextbookGsa _textbook = new(dimension: 30, agents: 50, lower: -100, upper: 100);
    private readonly ClassicSphere _classic = new();

    [Benchmark(Baseline = true)]
    public double ClassicGsa() => _classic.Solve(Options).Value;

    [Benchmark]
    public double Textbook() => _textbook.Minimize(SphereObjective.Cost, iterations: 1000);

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class ClassicSphere : SphereObjective;
}
