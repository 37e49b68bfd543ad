using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>Objectives of basic arithmetic only, which give the same bits everywhere.</summary>
internal static class Functions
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

    public static Vector<double> Sphere(ReadOnlySpan<Vector<double>> x)
    {
        Vector<double> sum = Vector<double>.Zero;
        foreach (Vector<double> coordinate in x)
        {
            sum += coordinate * coordinate;
        }

        return sum;
    }

    /// <summary>A bowl whose least point differs by coordinate, so that swapped coordinates show.</summary>
    public static double Skewed(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int d = 0; d < x.Length; d++)
        {
            double offset = x[d] - (3 * (d % 5)) + 4;
            sum += (1 + (d % 3)) * offset * offset;
        }

        return sum;
    }
}
