using System.Numerics;

namespace Gsa.Gen.Tests;

/// <summary>The elementary functions by their Taylor series, to about 100 bits. It shares no constant with the product.</summary>
internal static class PreciseMath
{
    // Enough to reduce the largest double.
    private const int PiBits = 1400;

    private static readonly BigInteger ScaledPi = (16 * ScaledAtanOfInverse(5)) - (4 * ScaledAtanOfInverse(239));
    private static readonly Precise[] Inverses = [0, .. Enumerable.Range(1, 200).Select(n => (Precise)1 / n)];
    private static readonly Precise Pi = new(ScaledPi, -PiBits), Ln2 = 2 * OddSeries(Inverses[3], 1), Ln10 = Log(10);

    public static (double Error, (double, double) At) WorstError(ElementaryFunction function, (double, double)[] arguments) =>
        arguments.Zip(function.Apply(arguments), (at, value) => (ErrorOf(function, at, value), at)).Max();

    /// <summary>Where <see cref="Math"/> gives NaN or an infinity, or is given one or a zero, its result is the rule.</summary>
    private static double ErrorOf(ElementaryFunction function, (double X, double Y) at, double value)
    {
        double rule = function.OfMath(at.X, at.Y);
        bool isSpecial = !double.IsFinite(rule) || !double.IsFinite(at.X) || !double.IsFinite(at.Y) || at.X == 0 || rule == 0;
        return !isSpecial ? Evaluate(function.Name, at.X, at.Y).ErrorOf(value)
            : rule.Equals(value) && (rule != 0 || double.IsNegative(rule) == double.IsNegative(value)) ? 0
            : double.PositiveInfinity;
    }

    private static Precise Evaluate(string name, Precise x, Precise y) => name switch
    {
        "Exp" => Exp(x),
        "Log" => Log(x),
        "Log2" => Log(x) / Ln2,
        "Log10" => Log(x) / Ln10,
        "Pow" => Exp(y * Log(x.Size)) * (x.Sign < 0 && double.IsOddInteger(y.Rounded) ? -1 : 1),
        "Sin" or "SinCos.Sin" => Sin(x, 0),
        "Cos" or "SinCos.Cos" => Sin(x, 1),
        "Tan" => Sin(x, 0) / Sin(x, 1),
        "Asin" => Atan2(x, Sqrt((1 - x) * (1 + x))),
        "Acos" => Atan2(Sqrt((1 - x) * (1 + x)), x),
        "Atan" => Atan2(x, 1),
        "Atan2" => Atan2(x, y),
        "Sinh" => Sinh(x),
        "Cosh" => (Exp(x) + Exp(-x)) / 2,
        "Tanh" => x.Size.Rounded > 100 ? x.Sign : 2 * Sinh(x) / (Exp(x) + Exp(-x)),
        "Asinh" => x.Sign * LogOfOnePlus(x.Size + (x * x / (1 + Sqrt(1 + (x * x))))),
        "Acosh" => Log(x + Sqrt((x - 1) * (x + 1))),
        "Atanh" => (LogOfOnePlus(x) - LogOfOnePlus(-x)) / 2,
        _ => throw new ArgumentException($"There is no reference for {name}.", nameof(name)),
    };

    private static Precise Exp(Precise x)
    {
        int twos = (int)Math.Round((x / Ln2).Rounded);
        Precise rest = x - (twos * Ln2);
        return Series(1, (term, n) => term * rest * Inverses[n]).TimesTwoToThe(twos);
    }

    private static Precise Sinh(Precise x) => x.Size.Rounded < 1 ? SineSeries(x, 1, 1) : (Exp(x) - Exp(-x)) / 2;

    private static Precise Log(Precise x)
    {
        int twos = (int)Math.Round(Math.Log2((double)x.Significand)) + x.Exponent;
        Precise near = x.TimesTwoToThe(-twos);
        return (twos * Ln2) + (2 * OddSeries((near - 1) / (near + 1), 1));
    }

    private static Precise LogOfOnePlus(Precise x) => x.Size.Rounded < 0.1 ? 2 * OddSeries(x / (2 + x), 1) : Log(1 + x);

    private static Precise Sin(Precise x, int moreQuarters)
    {
        BigInteger quarter = ScaledPi / 2, scaled = x.Significand << (x.Exponent + PiBits);
        BigInteger quarters = (scaled + (x.Sign * quarter / 2)) / quarter;
        var rest = new Precise(scaled - (quarters * quarter), -PiBits);
        int turned = (int)((quarters + moreQuarters) & 3);
        return SineSeries(rest, 1 - (turned % 2), -1) * (turned < 2 ? 1 : -1);
    }

    private static Precise Atan2(Precise y, Precise x)
    {
        if (x.Sign < 0)
        {
            return (y.Sign < 0 ? -Pi : Pi) - Atan2(y, -x);
        }

        // Adding the point's distance to x halves the angle.
        for (int halving = 0; halving < 3; halving++)
        {
            x += Sqrt((x * x) + (y * y));
        }

        return 8 * OddSeries(y / x, -1);
    }

    private static Precise Sqrt(Precise x)
    {
        if (x.Sign == 0)
        {
            return x;
        }

        Precise root = ((Precise)Math.Sqrt(Math.ScaleB((double)x.Significand, x.Exponent & 1))).TimesTwoToThe(x.Exponent >> 1);
        return (root + (x / root)).TimesTwoToThe(-1);
    }

    /// <summary>The sum of sign^n · x^(2n + first) / (2n + first)!, which is sin, cos or sinh.</summary>
    private static Precise SineSeries(Precise x, int first, int sign)
    {
        Precise square = sign * x * x;
        return Series(first == 1 ? x : 1, (term, n) => term * square * Inverses[(2 * n) + first - 1] * Inverses[(2 * n) + first]);
    }

    /// <summary>The sum of sign^n · x^(2n + 1) / (2n + 1), which is atan or atanh.</summary>
    private static Precise OddSeries(Precise x, int sign)
    {
        Precise square = sign * x * x, power = x;
        return Series(x, (_, n) => (power *= square) * Inverses[(2 * n) + 1]);
    }

    private static Precise Series(Precise term, Func<Precise, int, Precise> next)
    {
        Precise sum = term;
        for (int n = 1; term.Sign != 0 && term.Exponent > sum.Exponent - 100; n++)
        {
            term = next(term, n);
            sum += term;
        }

        return sum;
    }

    private static BigInteger ScaledAtanOfInverse(int x)
    {
        BigInteger sum = 0, power = (BigInteger.One << PiBits) / x;
        for (int n = 1; !power.IsZero; n += 2, power /= -x * x)
        {
            sum += power / n;
        }

        return sum;
    }
}
