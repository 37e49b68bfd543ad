using static Gsa.Gen.Quality.Shapes;

namespace Gsa.Gen.Quality;

/// <summary>Objectives that give infinity or NaN beyond a wall, with their optimum on it.</summary>
internal static class AlongWalls
{
    /// <summary>The rising sequence nearest to the readings is 2, 2, 4, 4, 4, 7, 7, 9.</summary>
    public const double LeastDisorder = 2 + 2 + 0.5;

    public static EverydayProblem[] All =>
    [
        new("wall-ordered", 8, (0, 10), LeastDisorder, (x, _) => IsRising(x) ? Disorder(x) : double.PositiveInfinity)
        {
            Budget = 20_000, Tolerance = 1e-4,
        },
        new("wall-plane", 10, (-5, 5), 10, (x, _) => Sum(x, (v, _) => v) > 0 ? double.NaN : Sum(x, (v, _) => Square(v - 1)))
        {
            Budget = 20_000, Tolerance = 1e-4,
        },
        new("wall-ball", 6, (-5, 5), -Math.Sqrt(6), (x, _) =>
            Sum(x, (v, _) => Square(v - 0.5)) > 1 ? double.NaN : Sum(x, (v, _) => v - 0.5))
        {
            Budget = 20_000, Tolerance = 1e-4,
        },
        new("wall-sum", 10, (0, 1), 0.4, (x, _) =>
            Sum(x, (v, _) => v) > 1 ? double.PositiveInfinity : Sum(x, (v, _) => Square(v - 0.3)))
        {
            Budget = 20_000, Tolerance = 1e-4,
        },
        new("wall-corner", 5, (-5, 5), 5, (x, _) => Sum(x, (v, d) => v > 0.3 * d ? Square(v - (0.3 * d) + 1) : double.NaN))
        {
            Budget = 20_000, Tolerance = 1e-4,
        },
        new("wall-from-guess", 3, (-1e9, 1e9), 3, (x, _) =>
            x[0] + x[1] + x[2] > 3 ? double.NaN : Sum(x, (v, d) => Square(v - d - 1)))
        {
            Guess = [0.5, 0.5, 0.5], Budget = 5000, Tolerance = 1e-4,
        },
    ];

    private static ReadOnlySpan<double> Readings => [3, 1, 5, 4, 3, 7.5, 6.5, 9];

    public static double Disorder(ReadOnlySpan<double> x) => Sum(x, (v, d) => Square(v - Readings[d]));

    private static bool IsRising(ReadOnlySpan<double> x)
    {
        bool isRising = true;
        for (int d = 1; d < x.Length; d++)
        {
            isRising &= x[d - 1] < x[d];
        }

        return isRising;
    }
}
