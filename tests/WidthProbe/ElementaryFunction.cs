using System.Numerics;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Tests;

/// <summary>A function of <see cref="VectorMath"/>, and arguments from its whole range. Most ignore their second.</summary>
internal sealed record ElementaryFunction(
    string Name,
    Func<Vector<double>, Vector<double>, Vector<double>> InLanes,
    Func<double, double, double> Scalar,
    Func<double, double, double> OfMath,
    Func<Random, (double, double)> Draw)
{
    public static IReadOnlyList<ElementaryFunction> All { get; } =
    [
        Unary("Exp", VectorMath.Exp, VectorMath.Exp, Math.Exp, r => Spread(r, 750)),
        Unary("Log", VectorMath.Log, VectorMath.Log, Math.Log, Positive),
        Unary("Log2", VectorMath.Log2, VectorMath.Log2, Math.Log2, Positive),
        Unary("Log10", VectorMath.Log10, VectorMath.Log10, Math.Log10, Positive),
        new("Pow", VectorMath.Pow, VectorMath.Pow, Math.Pow, Power),
        Unary("Sin", VectorMath.Sin, VectorMath.Sin, Math.Sin, Angle),
        Unary("Cos", VectorMath.Cos, VectorMath.Cos, Math.Cos, Angle),
        Unary("Tan", VectorMath.Tan, VectorMath.Tan, Math.Tan, Angle),
        Unary("Asin", VectorMath.Asin, VectorMath.Asin, Math.Asin, Ratio),
        Unary("Acos", VectorMath.Acos, VectorMath.Acos, Math.Acos, Ratio),
        Unary("Atan", VectorMath.Atan, VectorMath.Atan, Math.Atan, r => Spread(r, 8)),
        new("Atan2", VectorMath.Atan2, VectorMath.Atan2, Math.Atan2, Point),
        Unary("Sinh", VectorMath.Sinh, VectorMath.Sinh, Math.Sinh, r => Spread(r, 712)),
        Unary("Cosh", VectorMath.Cosh, VectorMath.Cosh, Math.Cosh, r => Spread(r, 712)),
        Unary("Tanh", VectorMath.Tanh, VectorMath.Tanh, Math.Tanh, r => Spread(r, 22)),
        Unary("Asinh", VectorMath.Asinh, VectorMath.Asinh, Math.Asinh, r => Spread(r, 8)),
        Unary("Acosh", VectorMath.Acosh, VectorMath.Acosh, Math.Acosh, r => 1 + Math.Abs(Spread(r, 8))),
        Unary("Atanh", VectorMath.Atanh, VectorMath.Atanh, Math.Atanh, Ratio),
        Unary("SinCos.Sin", x => VectorMath.SinCos(x).Sin, x => VectorMath.SinCos(x).Sin, Math.Sin, Angle),
        Unary("SinCos.Cos", x => VectorMath.SinCos(x).Cos, x => VectorMath.SinCos(x).Cos, Math.Cos, Angle),
    ];

    /// <summary>Every pair of the values that have rules of their own, or lie where a method changes.</summary>
    public static IEnumerable<(double, double)> Edges
    {
        get
        {
            double[] sizes =
            [
                0, double.Epsilon, 1e-310, 2.2250738585072014e-308, 1e-290, 1e-100, 0.5, Math.BitDecrement(1), 1,
                Math.BitIncrement(1), 1.5, 2, 3, 20, 64, 65, 708, 709.78, 709.79, 710.47, 710.48, 745.13, 745.14, 750, 1074, 1e5,
                4503599627370495.5, 4503599627370497, 9007199254740991, 9007199254740994, 1e100, 1e300, double.MaxValue,
                double.PositiveInfinity, double.NaN,
            ];
            double[] values = [.. sizes, .. sizes.Select(size => -size)];
            return values.SelectMany(first => values.Select(second => (first, second)));
        }
    }

    public static ElementaryFunction Named(string name) => All.Single(function => function.Name == name);

    /// <summary>The same arguments on every system.</summary>
    public (double, double)[] Sample(int count)
    {
        var random = new Random(1);
        return [.. Enumerable.Range(0, count).Select(_ => Draw(random))];
    }

    /// <summary>Fills the lanes with neighbouring arguments.</summary>
    public double[] Apply((double First, double Second)[] arguments)
    {
        int lanes = Vector<double>.Count;
        double[] first = [.. arguments.Select(pair => pair.First), .. new double[lanes]];
        double[] second = [.. arguments.Select(pair => pair.Second), .. new double[lanes]];
        for (int index = 0; index < arguments.Length; index += lanes)
        {
            InLanes(new(first, index), new(second, index)).CopyTo(first, index);
        }

        return first[..arguments.Length];
    }

    private static ElementaryFunction Unary(
        string name,
        Func<Vector<double>, Vector<double>> inLanes,
        Func<double, double> scalar,
        Func<double, double> ofMath,
        Func<Random, double> draw) =>
        new(name, (x, _) => inLanes(x), (x, _) => scalar(x), (x, _) => ofMath(x), random => (draw(random), 0));

    private static double Within(Random random, double limit) => ((2 * random.NextDouble()) - 1) / 0.7 * (0.7 * limit);

    private static double AnySize(Random random) => BitConverter.Int64BitsToDouble(random.NextInt64(1, 0x7FFL << 52));

    private static double Small(Random random) => Math.ScaleB(Within(random, 1), -random.Next(54));

    private static double Spread(Random random, double limit) => random.Next(5) switch
    {
        0 => Math.CopySign(AnySize(random), Within(random, 1)),
        1 => Small(random),
        2 => Within(random, limit),
        _ => Within(random, 2),
    };

    private static double Positive(Random random) => random.Next(5) switch
    {
        0 => 1 + Small(random),
        1 => Math.ScaleB(1 + random.NextDouble(), random.Next(-1074, -1020)),
        _ => Math.Abs(Spread(random, 100)),
    };

    private static double Ratio(Random random) => random.Next(4) switch
    {
        0 => Math.CopySign(1 - Math.Abs(Small(random)), Within(random, 1)),
        1 => Math.ScaleB(Within(random, 1), -random.Next(random.Next(1074))),
        _ => Within(random, 1),
    };

    /// <summary>The hardest angles are next to multiples of π/2.</summary>
    private static double Angle(Random random) =>
        random.Next(4) == 0 ? random.Next(1 << random.Next(20)) * (Math.PI / 2) : Spread(random, 120_000);

    private static (double, double) Point(Random random)
    {
        int size = random.Next(3) == 0 ? random.Next(-1074, 1024) : random.Next(2) * 1023;
        return random.Next(3) == 0
            ? (Spread(random, 8), Spread(random, 8))
            : (Math.ScaleB(Within(random, 1.99), size), Math.ScaleB(Within(random, 1.99), size));
    }

    /// <summary>The hardest powers have results near the ends of the range.</summary>
    private static (double, double) Power(Random random)
    {
        double x = Positive(random);
        return random.Next(5) switch
        {
            0 => (Spread(random, 100), random.Next(-70, 71)),
            1 => (x, random.Next(-8, 9) * 0.5),
            2 => (x, Within(random, 5)),
            _ => (x, Within(random, 750) / VectorMath.Log(x)),
        };
    }
}
