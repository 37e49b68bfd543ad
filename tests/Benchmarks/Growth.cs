namespace Gsa.Gen.Benchmarks;

/// <summary>How time and memory grow with the dimension and the number of agents.</summary>
internal static partial class Growth
{
    private const int Iterations = 100;

    public static void Run()
    {
        // Classic GSA's attractors fall linearly from all agents to 2 % of them.
        Print("Classic GSA by dimension", agents => 0.51 * agents, 50,
            () => new D2(), () => new D8(), () => new D30(), () => new D32(), () => new D33(), () => new D40(),
            () => new D100(), () => new D1000());
        Print("Classic GSA by agents", agents => 0.51 * agents, (10, () => new N10()), (50, () => new D30()),
            (200, () => new N200()), (500, () => new N500()));
        Print("Classic GSA with a ring of 6, by agents", _ => 6, (10, () => new Ring10()), (50, () => new Ring50()),
            (200, () => new Ring200()), (500, () => new Ring500()));
    }

    private static void Print(string title, Func<int, double> attractors, int agents, params Func<ISolver>[] solvers) =>
        Print(title, attractors, [.. solvers.Select(create => (agents, create))]);

    private static void Print(string title, Func<int, double> attractors, params (int Agents, Func<ISolver> Create)[] cases)
    {
        Lap[][] laps = Race.Run(rounds: 31, [.. cases.Select(one => Contender.Of("", one.Create(), one.Agents * Iterations))]);
        Console.WriteLine($"\n{title}\n{"D",6}{"N",6}{"ms",10}{"ns / (N K D)",14}{"bytes / (N D)",15}");
        foreach (((int agents, Func<ISolver> create), double time) in cases.Zip(laps.Select(Lap.Fastest)))
        {
            long before = GC.GetAllocatedBytesForCurrentThread();
            ISolver solver = create();
            Contender.Of("", solver, 2 * agents).Run(0);
            double bytes = GC.GetAllocatedBytesForCurrentThread() - before, cells = agents * solver.Dimension;
            double nanoseconds = 1e6 * time / (Iterations * cells * attractors(agents));
            Console.WriteLine($"{solver.Dimension,6}{agents,6}{time,10:F3}{nanoseconds,14:F3}{bytes / cells,15:F0}");
        }
    }

    [Solver(Dimension = 2, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D2 : SphereObjective;

    [Solver(Dimension = 8, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D8 : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D30 : SphereObjective;

    [Solver(Dimension = 32, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D32 : SphereObjective;

    [Solver(Dimension = 33, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D33 : SphereObjective;

    [Solver(Dimension = 40, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D40 : SphereObjective;

    [Solver(Dimension = 100, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D100 : SphereObjective;

    [Solver(Dimension = 1000, Agents = 50), Bounds(-100, 100), ClassicGsa]
    private sealed partial class D1000 : SphereObjective;

    [Solver(Dimension = 30, Agents = 10), Bounds(-100, 100), ClassicGsa]
    private sealed partial class N10 : SphereObjective;

    [Solver(Dimension = 30, Agents = 200), Bounds(-100, 100), ClassicGsa]
    private sealed partial class N200 : SphereObjective;

    [Solver(Dimension = 30, Agents = 500), Bounds(-100, 100), ClassicGsa]
    private sealed partial class N500 : SphereObjective;

    [Solver(Dimension = 30, Agents = 10), Bounds(-100, 100), ClassicGsa, Ring(Share = 0.65)]
    private sealed partial class Ring10 : SphereObjective;

    [Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa, Ring(Share = 0.13)]
    private sealed partial class Ring50 : SphereObjective;

    [Solver(Dimension = 30, Agents = 200), Bounds(-100, 100), ClassicGsa, Ring(Share = 0.0325)]
    private sealed partial class Ring200 : SphereObjective;

    [Solver(Dimension = 30, Agents = 500), Bounds(-100, 100), ClassicGsa, Ring(Share = 0.013)]
    private sealed partial class Ring500 : SphereObjective;
}
