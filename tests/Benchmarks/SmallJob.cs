using BenchmarkDotNet.Attributes;

namespace Gsa.Gen.Benchmarks;

/// <summary>The 6-D sphere with 1,600 evaluations, as a controller would solve it many times a second.</summary>
[MemoryDiagnoser]
public partial class SmallJob
{
    private static readonly SolveOptions Options = new() { MaxEvaluations = 1600 };

    private readonly SmallSphere _solver = new();

    [Benchmark(Baseline = true)]
    public double Auto() => _solver.Solve(Options).Value;

    [Benchmark]
    public double WithTimeLimit() => _solver.Solve(Options with { TimeLimit = TimeSpan.FromSeconds(1) }).Value;

    [Solver(Dimension = 6), Bounds(-100, 100)]
    private sealed partial class SmallSphere : SphereObjective;
}
