using static Gsa.Gen.Quality.Shapes;

namespace Gsa.Gen.Quality;

/// <summary>Problems with many smooth local minima.</summary>
internal static class ManyMinima
{
    public static EverydayProblem[] All =>
    [
        // The least energies are from Wales and Doye (1997), and the spacing from Schaer's proof for eight points (1965).
        new("atoms-8", 24, (-2, 2), -19.821489, (x, _) => Energy(x)) { Budget = 50_000 },
        new("atoms-10", 30, (-2, 2), -28.422532, (x, _) => Energy(x)) { Budget = 200_000 },
        new("positive-decay", 3, (0, 1e6), 0, (x, _) => FromGuesses.Decay(x)) { Budget = 30_000 },
        new("two-tones", 6, (0, 10), 0, (x, _) => Tones(x)) { Budget = 60_000 },
        new("spaced-points", 17, (0, 1), -(Math.Sqrt(6) - Math.Sqrt(2)) / 2, Spacing) { Constraints = 28, Budget = 10_000 },
    ];

    private static double Energy(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int a = 0; a < x.Length; a += 3)
        {
            for (int b = 0; b < a; b += 3)
            {
                double squared = Square(x[a] - x[b]) + Square(x[a + 1] - x[b + 1]) + Square(x[a + 2] - x[b + 2]);
                double sixth = 1 / (squared * squared * squared);
                sum += 4 * sixth * (sixth - 1);
            }
        }

        return sum;
    }

    private static double Tones(ReadOnlySpan<double> x)
    {
        double sum = 0;
        for (int sample = 0; sample < 40; sample++)
        {
            double time = 0.3 * sample, heard = (2 * Math.Sin((2.3 * time) + 1)) + Math.Sin((7.1 * time) + 4);
            sum += Square((x[0] * Math.Sin((x[1] * time) + x[2])) + (x[3] * Math.Sin((x[4] * time) + x[5])) - heard);
        }

        return sum;
    }

    /// <summary>Eight points in a square, and last the least distance between them.</summary>
    private static double Spacing(ReadOnlySpan<double> x, Span<double> constraints)
    {
        for (int a = 0, pair = 0; a < x.Length - 1; a += 2)
        {
            for (int b = 0; b < a; b += 2)
            {
                constraints[pair++] = Square(x[^1]) - Square(x[a] - x[b]) - Square(x[a + 1] - x[b + 1]);
            }
        }

        return -x[^1];
    }
}
