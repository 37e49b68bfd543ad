using System.Runtime.Intrinsics;

namespace Gsa.Gen.Problems;

/// <summary>Sums in four lanes on every machine, so that their rounding does not depend on the vector width.</summary>
internal static class Sums
{
    private const int Lanes = 4;

    public static double Total(ReadOnlySpan<double> terms)
    {
        Vector256<double> lanes = Vector256<double>.Zero;
        for (; terms.Length >= Lanes; terms = terms[Lanes..])
        {
            lanes += Vector256.Create(terms);
        }

        double rest = 0;
        foreach (double term in terms)
        {
            rest += term;
        }

        return Across(lanes) + rest;
    }

    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector256<double> lanes = Vector256<double>.Zero;
        for (; a.Length >= Lanes; a = a[Lanes..], b = b[Lanes..])
        {
            lanes += Vector256.Create(a) * Vector256.Create(b);
        }

        double rest = 0;
        for (int i = 0; i < a.Length; i++)
        {
            rest += a[i] * b[i];
        }

        return Across(lanes) + rest;
    }

    public static double SquaredDistance(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        Vector256<double> lanes = Vector256<double>.Zero;
        for (; a.Length >= Lanes; a = a[Lanes..], b = b[Lanes..])
        {
            Vector256<double> difference = Vector256.Create(a) - Vector256.Create(b);
            lanes += difference * difference;
        }

        double rest = 0;
        for (int i = 0; i < a.Length; i++)
        {
            rest += Arithmetic.Square(a[i] - b[i]);
        }

        return Across(lanes) + rest;
    }

    private static double Across(Vector256<double> lanes) => lanes[0] + lanes[2] + (lanes[1] + lanes[3]);
}
