using System.Numerics;

namespace Gsa.Gen.Benchmarks;

/// <summary>Our solvers beside other implementations, and beside each other.</summary>
internal static partial class Peers
{
    private const int Evaluations = 50_000;
    private const int Rounds = 61;

    public static void Run()
    {
        Console.WriteLine($"{Processor.Name}, {Vector<double>.Count} lanes. The contenders take turns for {Rounds} rounds.");
        NativePeer? gsa = NativePeer.Compile("GSA in C++", "gsa");
        NativePeer? sade = NativePeer.Compile("pagmo's sade", "sade", "-lpagmo", "-lboost_serialization");
        var textbook = new TextbookGsa(dimension: 30, agents: 50, lower: -100, upper: 100);

        Race.Print(
            "The standard job: 30-D sphere, 50 agents, 50,000 evaluations",
            Rounds,
            Contender.Of("Classic GSA", new Classic(), Evaluations),
            Contender.Of("Classic GSA, scalar", new ScalarClassic(), Evaluations),
            Contender.Timed("Textbook C#", _ => textbook.Minimize(SphereObjective.Cost, Evaluations / 50)),
            gsa?.On(30, Evaluations, runs: 1),
            Contender.Of("Classic GSA, not unrolled", new Looped(), Evaluations),
            Contender.Of("EKRGSA", new Repelling(), Evaluations),
            Contender.Of("LIGSA", new Informed(), Evaluations),
            Contender.Of("PTGSA", new Tuned(), Evaluations),
            Contender.Of("HPSO-GSA", new Hybrid(), Evaluations),
            Contender.Of("SCAA", new Stable(), Evaluations));
        Race.Print(
            "The same job, each with its own number of agents",
            Rounds,
            Contender.Of("Auto", new Untuned(), Evaluations).Repeated(3),
            Contender.Of("Auto, scalar", new ScalarUntuned(), Evaluations).Repeated(3),
            sade?.On(30, Evaluations, runs: 3));
        Race.Print(
            "6-D sphere, 1,600 evaluations",
            Rounds,
            Contender.Of("Auto", new SmallUntuned(), 1600).Repeated(51),
            Contender.Of("Auto, scalar", new SmallScalarUntuned(), 1600).Repeated(51),
            Contender.Of("Classic GSA", new SmallClassic(), 1600).Repeated(51),
            sade?.On(6, 1600, runs: 51));
        Race.Print(
            "30-D Rastrigin, classic GSA",
            Rounds,
            Contender.Of("Lane form", new RastriginInLanes(), Evaluations),
            Contender.Of("Span form", new Rastrigin(), Evaluations));
        Race.Print(
            "An objective that computes for 1 ms, 1,000 evaluations",
            rounds: 5,
            Contender.Of("Classic GSA, 2 threads", new SlowClassic(), 1000, threads: 2),
            Contender.Of("Classic GSA, 1 thread", new SlowClassic(), 1000),
            Contender.Of("Auto, 2 threads", new SlowUntuned(), 1000, threads: 2),
            Contender.Of("Auto, 1 thread", new SlowUntuned(), 1000));
    }

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class Classic : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa, NotUnrolled]
    private sealed partial class Looped : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), Ekrgsa]
    private sealed partial class Repelling : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), Ligsa]
    private sealed partial class Informed : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), Ptgsa]
    private sealed partial class Tuned : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), HpsoGsa]
    private sealed partial class Hybrid : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), Scaa]
    private sealed partial class Stable : SphereObjective;

    [Solver(Dimension = 30), Bounds(-100, 100)]
    private sealed partial class Untuned : SphereObjective;

    [Solver(Dimension = 6), Bounds(-100, 100)]
    private sealed partial class SmallUntuned : SphereObjective;

    [Solver(Dimension = 6, Agents = 20), Bounds(-100, 100), ClassicGsa]
    private sealed partial class SmallClassic : SphereObjective;

    [Solver(Dimension = 30), Bounds(-5.12, 5.12), ClassicGsa]
    private sealed partial class Rastrigin : RastriginObjective;

    [Solver(Dimension = 30), Bounds(-5.12, 5.12), ClassicGsa]
    private sealed partial class RastriginInLanes : RastriginLaneObjective;

    [Solver(Dimension = 30), Bounds(-100, 100), ClassicGsa]
    private sealed partial class SlowClassic : SlowObjective;

    [Solver(Dimension = 30), Bounds(-100, 100)]
    private sealed partial class SlowUntuned : SlowObjective;

    [Solver(Dimension = 30, Agents = 50, Vectorize = false), Bounds(-100, 100), ClassicGsa]
    private sealed partial class ScalarClassic : SphereObjective;

    [Solver(Dimension = 30, Vectorize = false), Bounds(-100, 100)]
    private sealed partial class ScalarUntuned : SphereObjective;

    [Solver(Dimension = 6, Vectorize = false), Bounds(-100, 100)]
    private sealed partial class SmallScalarUntuned : SphereObjective;
}
