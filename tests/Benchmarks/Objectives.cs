using System.Diagnostics;
using System.Numerics;

namespace Gsa.Gen.Benchmarks;

// A solver inherits its objective from one of these.
internal abstract class SphereObjective
{
    [Minimize]
    public static double Cost(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double coordinate in x)
        {
            sum += coordinate * coordinate;
        }

        return sum;
    }
}

internal abstract class RastriginObjective
{
    [Minimize]
    public static double Cost(ReadOnlySpan<double> x)
    {
        double sum = 0;
        foreach (double coordinate in x)
        {
            sum += (coordinate * coordinate) + 10 - (10 * Math.Cos(Math.Tau * coordinate));
        }

        return sum;
    }
}

internal abstract class RastriginLaneObjective
{
    [Minimize]
    public static Vector<double> Cost(ReadOnlySpan<Vector<double>> x)
    {
        Vector<double> sum = Vector<double>.Zero;
        foreach (Vector<double> coordinate in x)
        {
            sum += (coordinate * coordinate) + Vector.Create(10.0) - (10 * Vector.Cos(Math.Tau * coordinate));
        }

        return sum;
    }
}

internal abstract class SlowObjective
{
    [Minimize]
    public static double Cost(ReadOnlySpan<double> x)
    {
        for (long start = Stopwatch.GetTimestamp(); Stopwatch.GetElapsedTime(start).TotalMilliseconds < 1;)
        {
        }

        return SphereObjective.Cost(x);
    }
}
