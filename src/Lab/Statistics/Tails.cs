using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace Gsa.Gen.Lab.Statistics;

/// <summary>P-values, each taken from the tail itself: one less the distribution function is 0 below 1e-16.</summary>
internal static class Tails
{
    public static double OfNormal(double z) => 2 * Normal.CDF(0, 1, -Math.Abs(z));

    public static double OfStudent(double t, double freedom) => 2 * StudentT.CDF(0, 1, freedom, -Math.Abs(t));

    public static double OfChiSquared(double chiSquared, int freedom) =>
        SpecialFunctions.GammaUpperRegularized(freedom / 2.0, chiSquared / 2);
}
