namespace Gsa.Gen.Benchmarks;

internal static class Objectives
{
    public static double Sphere(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double coordinate in x)
        {
            sum += coordinate * coordinate;
        }

        return sum;
    }
}
