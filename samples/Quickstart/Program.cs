using Gsa.Gen;

var result = new Sphere().Solve(new SolveOptions { MaxEvaluations = 50_000 });
Console.WriteLine(result);

[Solver(Dimension = 30, Agents = 50), Bounds(-100, 100), ClassicGsa]
internal sealed partial class Sphere
{
    [Minimize]
    private static double Cost(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double coordinate in x)
        {
            sum += coordinate * coordinate;
        }

        return sum;
    }
}
