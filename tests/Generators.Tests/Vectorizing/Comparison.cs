using System.Globalization;
using System.Numerics;
using System.Reflection;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Tests;

/// <summary>
/// Compares each translation of each random solver with its method. This file is also compiled into the program that holds
/// those solvers, which runs in a process for each vector width.
/// </summary>
internal static class Comparison
{
    private const int Dimension = 6, Results = 9, Rounds = 24;

    private static readonly double[] Special =
    [
        double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, -0.0, double.Epsilon, -1e-310, double.MaxValue, 0.5,
        -2.5,
        int.MaxValue, int.MinValue, 2147483647.5, -2147483648.5, 2147483648, -2147483649, 4503599627370497, 46341, -0.25,
    ];

    private delegate double Objective(ReadOnlySpan<double> x, Span<double> outputs);

    /// <summary>Prints a line for each fault, and last the lanes, the values compared, and the calls of wide forms.</summary>
    public static void Run(Assembly solvers)
    {
        (long compared, long wide) = (0, 0);
        foreach (Type type in solvers.GetTypes().Where(type => type.IsAssignableTo(typeof(ISolver))))
        {
            object solver = Activator.CreateInstance(type, 1.5, new[] { 0.25, -3, 8 })!;
            T? Find<T>(string name)
                where T : Delegate =>
                type.GetMethod(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)?.CreateDelegate<T>(
                    solver);

            var random = new Random(int.Parse(type.Name[1..], CultureInfo.InvariantCulture));
            (Objective own, bool showsSigns) = (Find<Objective>("F")!, type.GetField("ShowsSigns") is not null);
            string? fault = null;
            for (int round = 0; round < Rounds && fault is null; round++)
            {
                int vectors = 1 << (round % 3), lanes = Vector<double>.Count;
                if (Find<TranslatedMethod<Vector<double>>>(vectors == 1 ? "GsaVector" : $"Gsa{vectors}Vectors") is not { } method)
                {
                    (vectors, method) = (1, Find<TranslatedMethod<Vector<double>>>("GsaVector")!);
                }

                double[][] points = [.. Enumerable.Range(0, vectors * lanes).Select(_ => Point(random, round))];
                double[]?[] expected =
                    [.. points.Select(point => Try(results => { results[^1] = own(point, results.AsSpan(..^1)); return true; }))];
                if (Find<TranslatedMethod<double>>("GsaPoint") is { } single)
                {
                    fault ??= points.Select(
                        (point, index) => Fault([point], [expected[index]], [Try(results => single(point, results))], showsSigns))
                        .FirstOrDefault(found => found is not null);
                }

                fault ??= Fault(points, expected, InLanes(method, points), showsSigns);

                // One point that throws hides the others, so those are tried again without it.
                int sound = Array.FindIndex(expected, results => results is not null);
                if (sound >= 0)
                {
                    points = [.. points.Select((point, index) => expected[index] is null ? points[sound] : point)];
                    expected = [.. expected.Select(results => results ?? expected[sound])];
                    double[]?[] actual = InLanes(method, points);
                    fault ??= Fault(points, expected, actual, showsSigns);
                    compared += actual[0] is null ? 0 : points.Length * Results;
                    wide += actual[0] is null || vectors == 1 ? 0 : 1;
                }
            }

            Console.Write(fault is null ? "" : $"{type.Name}: {fault}\n");
        }

        Console.WriteLine($"{Vector<double>.Count} {compared} {wide}");
    }

    private static double[] Point(Random random, int round) => [.. Enumerable.Range(0, Dimension).Select(_ =>
        random.Next(12) < round / 6 ? Special[random.Next(Special.Length)]
        : random.Next(4) == 0 ? random.Next(-4, 5)
        : (random.NextDouble() * 12) - 6)];

    /// <summary>The results, or null if the method throws or gives up.</summary>
    private static double[]? Try(Func<double[], bool> method)
    {
        double[] results = [.. Enumerable.Repeat(double.NaN, Results)];
        return Succeeds(() => method(results)) ? results : null;
    }

    private static bool Succeeds(Func<bool> method)
    {
        try
        {
            return method();
        }
        catch (Exception exception)
            when (exception is ArithmeticException or IndexOutOfRangeException or ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }

    private static double[]?[] InLanes(TranslatedMethod<Vector<double>> method, double[][] points)
    {
        Vector<double>[] x = [.. points.Chunk(Vector<double>.Count).SelectMany(chunk =>
            Enumerable.Range(0, Dimension).Select(d => new Vector<double>([.. chunk.Select(point => point[d])])))];
        Vector<double>[] results = [.. Enumerable.Repeat(new Vector<double>(double.NaN), x.Length / Dimension * Results)];
        bool succeeds = Succeeds(() => method(x, results));
        return [.. points.Select((_, index) => succeeds
            ? results.Skip(index / Vector<double>.Count * Results).Take(Results).Select(one => one[index % Vector<double>.Count])
                .ToArray()
            : null)];
    }

    private static string? Fault(double[][] points, double[]?[] expected, double[]?[] actual, bool mayGiveUp)
    {
        static string Text(double[]? numbers) =>
            numbers is null
                ? "a throw"
                : string.Join(" ", numbers.Select(one => one.ToString("R", CultureInfo.InvariantCulture)));
        static long Bits(double value) => double.IsNaN(value) ? -1 : BitConverter.DoubleToInt64Bits(value);
        int index = actual[0] is null
            ? mayGiveUp || expected.Contains(null) ? -1 : 0
            : Enumerable.Range(0, points.Length)
                .FirstOrDefault(at => expected[at]?.Select(Bits).SequenceEqual(actual[at]!.Select(Bits)) != true, -1);
        return index < 0
            ? null
            : $"at {Text(points[index])} of {points.Length} points, {Text(actual[index])} for {Text(expected[index])}";
    }
}
