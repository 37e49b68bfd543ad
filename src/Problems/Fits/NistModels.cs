using System.Numerics;
using static Gsa.Gen.Problems.Arithmetic;
using static Gsa.Gen.Problems.VectorMath;

namespace Gsa.Gen.Problems;

/// <summary>The models that the data files state. Their b1 is b[0] here.</summary>
internal static class NistModels
{
    public static NistModel[] Catalogue { get; } =
    [
        new("Bennett5", 3, 154, (b, x, _) => b[0] * Pow(All(b[1]) + x, -1 / b[2])),
        new("BoxBOD", 2, 6, Saturation),
        new("Chwirut1", 3, 214, Chwirut),
        new("Chwirut2", 3, 54, Chwirut),
        new("DanWood", 2, 6, (b, x, _) => b[0] * Pow(x, b[1])),
        new("Eckerle4", 3, 35, (b, x, _) => b[0] / b[1] * Exp(-0.5 * Square((x - All(b[2])) / b[1]))),
        new("ENSO", 9, 168, (b, x, _) => All(b[0]) + Cycle(x, 12, b[1..]) + Cycle(x, b[3], b[4..]) + Cycle(x, b[6], b[7..])),
        new("Gauss1", 8, 250, Gauss),
        new("Gauss2", 8, 250, Gauss),
        new("Gauss3", 8, 250, Gauss),
        new("Hahn1", 7, 236, CubicRatio),
        new("Kirby2", 5, 151, (b, x, _) => Quadratic(x, b) / (All(1) + x * (All(b[3]) + b[4] * x))),
        new("Lanczos1", 6, 24, Lanczos),
        new("Lanczos2", 6, 24, Lanczos),
        new("Lanczos3", 6, 24, Lanczos),
        new("MGH09", 4, 11, (b, x, _) => b[0] * (x * x + x * b[1]) / (x * x + x * b[2] + All(b[3]))),
        new("MGH10", 3, 16, (b, x, _) => b[0] * Exp(All(b[1]) / (x + All(b[2])))),
        new("MGH17", 5, 33, (b, x, _) => All(b[0]) + b[1] * Exp(-b[3] * x) + b[2] * Exp(-b[4] * x)),
        new("Misra1a", 2, 14, Saturation),
        new("Misra1b", 2, 14, (b, x, _) => b[0] * (All(1) - All(1) / Square(All(1) + b[1] / 2 * x))),
        new("Misra1c", 2, 14, (b, x, _) => b[0] * (All(1) - All(1) / Vector.SquareRoot(All(1) + 2 * b[1] * x))),
        new("Misra1d", 2, 14, (b, x, _) => b[0] * b[1] * x / (All(1) + b[1] * x)),
        new("Nelson", 3, 128, (b, x, x2) => All(b[0]) - b[1] * x * Exp(-b[2] * x2)) { Predictors = 2, FitsLogarithm = true },
        new("Rat42", 3, 9, (b, x, _) => All(b[0]) / (All(1) + Exp(All(b[1]) - b[2] * x))),
        new("Rat43", 4, 15, (b, x, _) => All(b[0]) / Pow(All(1) + Exp(All(b[1]) - b[2] * x), 1 / b[3])),
        new("Roszman1", 4, 25, (b, x, _) => All(b[0]) - b[1] * x - Atan(All(b[2]) / (x - All(b[3]))) / Math.PI),
        new("Thurber", 7, 37, CubicRatio),
    ];

    private static Vector<double> Saturation(ReadOnlySpan<double> b, Vector<double> x, Vector<double> _) =>
        b[0] * (All(1) - Exp(-b[1] * x));

    private static Vector<double> Chwirut(ReadOnlySpan<double> b, Vector<double> x, Vector<double> _) =>
        Exp(-b[0] * x) / (All(b[1]) + b[2] * x);

    private static Vector<double> Gauss(ReadOnlySpan<double> b, Vector<double> x, Vector<double> _) =>
        b[0] * Exp(-b[1] * x) + b[2] * Exp(-Square((x - All(b[3])) / b[4])) + b[5] * Exp(-Square((x - All(b[6])) / b[7]));

    private static Vector<double> Lanczos(ReadOnlySpan<double> b, Vector<double> x, Vector<double> _) =>
        b[0] * Exp(-b[1] * x) + b[2] * Exp(-b[3] * x) + b[4] * Exp(-b[5] * x);

    private static Vector<double> CubicRatio(ReadOnlySpan<double> b, Vector<double> x, Vector<double> _) =>
        (All(b[0]) + x * Quadratic(x, b[1..])) / (All(1) + x * Quadratic(x, b[4..]));

    private static Vector<double> Quadratic(Vector<double> x, ReadOnlySpan<double> coefficients) =>
        MultiplyAdd(MultiplyAdd(All(coefficients[2]), x, coefficients[1]), x, coefficients[0]);

    private static Vector<double> Cycle(Vector<double> x, double period, ReadOnlySpan<double> amplitudes)
    {
        Vector<double> halfTurns = 2 * x / period;
        return amplitudes[0] * CosPi(halfTurns) + amplitudes[1] * SinPi(halfTurns);
    }

    private static Vector<double> Pow(Vector<double> x, double exponent)
    {
        // Logarithms miss the special cases, such as a negative number to a whole power.
        if (double.IsFinite(exponent) && exponent != Math.Floor(exponent))
        {
            return Exp(exponent * Vector.Log(x));
        }

        for (int lane = 0; lane < Width; lane++)
        {
            x = x.WithElement(lane, Math.Pow(x[lane], exponent));
        }

        return x;
    }

    private static Vector<double> Atan(Vector<double> x)
    {
        for (int lane = 0; lane < Width; lane++)
        {
            x = x.WithElement(lane, Math.Atan(x[lane]));
        }

        return x;
    }
}
