using CustomComponent;
using Gsa.Gen;

// Classic GSA's G0 = 100 is a step length, and far too short for a box two million wide.
var options = new SolveOptions { Seed = 1, MaxEvaluations = 50_000 };
Console.WriteLine($"Classic GSA:   {new Classic().Solve(Bowl, options).Value:G2}");
Console.WriteLine($"Own component: {new ScaleFree().Solve(Bowl, options).Value:G2}");

static double Bowl(ReadOnlySpan<double> x)
{
    double sum = 0;
    foreach (double coordinate in x)
    {
        sum += (coordinate - 300_000) * (coordinate - 300_000);
    }

    return sum;
}

#pragma warning disable GSA019 // The compiler warns of exactly what this sample shows.
[Solver(Dimension = 10), Bounds(-1e6, 1e6), ClassicGsa]
internal sealed partial class Classic;
#pragma warning restore GSA019

[Solver(Dimension = 10), Bounds(-1e6, 1e6), ScaleFreeGsa]
internal sealed partial class ScaleFree;
