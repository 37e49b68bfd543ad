using System.Reflection;

namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>A problem of the benchmark. It is solved when a feasible value is within the tolerance of the answer.</summary>
/// <param name="Declaration">The class with the objective, from which its solvers inherit.</param>
/// <param name="Budget">The evaluations of a whole solve.</param>
/// <param name="Answer">The lowest value that long runs of our solver and the peers find.</param>
/// <param name="Tolerance">How far above the answer a value may be.</param>
/// <param name="Guess">A start that every contender is given.</param>
internal sealed record Problem(Type Declaration, int Budget, double Answer, double Tolerance, double[]? Guess = null)
{
    public static IReadOnlyList<Problem> All { get; } =
    [
        new(typeof(Decay), Budget: 10_000, Answer: 869.467716, Tolerance: 0.1),
        new(typeof(Peaks), Budget: 10_000, Answer: 489.102174, Tolerance: 0.05, Guess: [50, 70, 10, 100, 125, 10, 50, 180, 10]),
        new(typeof(DoseResponse), Budget: 5000, Answer: 382.714940, Tolerance: 0.03),
        new(typeof(Predators), Budget: 10_000, Answer: 99.641705, Tolerance: 0.01),
        new(typeof(Pid), Budget: 5000, Answer: 5.901356, Tolerance: 0.005),
        new(typeof(Arm), Budget: 5000, Answer: 0, Tolerance: 1e-8),
        new(typeof(Atoms), Budget: 200_000, Answer: -44.326801, Tolerance: 0.005),
        new(typeof(Portfolio), Budget: 20_000, Answer: -0.620456, Tolerance: 5e-5),
        new(typeof(WeldedBeam), Budget: 20_000, Answer: 1.724852, Tolerance: 2e-4),
    ];

    public string Name => Declaration.Name;

    public double Target => Answer + Tolerance;

    public bool IsSolvedBy(Lap lap) => lap.Value <= Target;

    /// <summary>A new solver, or null if the problem has none with that setting.</summary>
    public ISolver? Solver(Setting setting) =>
        Assembly.GetExecutingAssembly().GetType($"{Declaration.Namespace}.{setting}{Name}") is { } type
            ? (ISolver?)Activator.CreateInstance(type)
            : null;

    public SolveOptions Options(int seed)
    {
        var options = new SolveOptions { Seed = seed, MaxEvaluations = Budget, MaxDegreeOfParallelism = 1 };
        return Guess is null ? options : options with { InitialGuess = Guess };
    }

    /// <summary>Times solves that use the whole budget, or that stop at a target.</summary>
    public Contender? Entrant(Setting setting, double? target = null) => Solver(setting) is not { } solver
        ? null
        : new($"{setting}", seed => Lap.Of(solver, Options(seed) with { Target = target }));
}
