using System.Globalization;
using System.Numerics;
using System.Reflection;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Tests;

/// <summary>
/// Compares each translation of a random solver with its method. This file is also compiled into the program that holds
/// those solvers, which runs in a process for each vector width.
/// </summary>
internal sealed class Comparison(Type type)
{
    private const int Dimension = 6, Results = 9, Rounds = 24;

    private static readonly double[] Special =
    [
        double.NaN, double.PositiveInfinity, double.NegativeInfinity, 0, -0.0, double.Epsilon, -1e-310, double.MaxValue, 0.5,
        -2.5,
        int.MaxValue, int.MinValue, 2147483647.5, -2147483648.5, 2147483648, -2147483649, 4503599627370497, 46341, -0.25,
    ];

    private readonly object _solver = Activator.CreateInstance(type, 1.5, new[] { 0.25, -3, 8 })!;
    private readonly Random _random = new(int.Parse(type.Name[1..], CultureInfo.InvariantCulture));
    private readonly bool _mayGiveUp = type.GetField("ShowsSigns") is not null;
    private int _valuesCompared;
    private int _wideCalls;

    private delegate double Objective(ReadOnlySpan<double> x, Span<double> outputs);

    /// <summary>Prints a line for each fault, and last the lanes, the values compared, and the calls of wide forms.</summary>
    public static void Run(Assembly solvers)
    {
        Comparison[] all =
            [.. solvers.GetTypes().Where(one => one.IsAssignableTo(typeof(ISolver))).Select(one => new Comparison(one))];
        foreach (Comparison comparison in all)
        {
            string? fault = Enumerable.Range(0, Rounds).Select(comparison.FaultIn).OfType<string>().FirstOrDefault();
            Console.Write(fault is null ? "" : $"{comparison._solver}: {fault}\n");
        }

        Console.WriteLine($"{Vector<double>.Count} {all.Sum(one => one._valuesCompared)} {all.Sum(one => one._wideCalls)}");
    }

    private T? Find<T>(string name)
        where T : Delegate =>
        type.GetMethod(name, BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic)?.CreateDelegate<T>(_solver);

    private double[]? OfMethod(double[] point) => Try(results =>
    {
        results[^1] = Find<Objective>("F")!(point, results.AsSpan(..^1));
        return true;
    });

    private string? FaultIn(int round)
    {
        var wide = Find<TranslatedMethod<Vector<double>>>($"Gsa{1 << (round % 3)}Vectors");
        var method = wide ?? Find<TranslatedMethod<Vector<double>>>("GsaVector")!;
        int count = Vector<double>.Count << (wide is null ? 0 : round % 3);
        double[][] points = [.. Enumerable.Range(0, count).Select(_ => Point(_random, round))];
        double[]?[] expected = [.. points.Select(OfMethod)];
        string? fault = null;
        if (Find<TranslatedMethod<double>>("GsaPoint") is { } single)
        {
            // Where VectorMath changes bits, its form for one point is what the vectors must match.
            double[]?[] alone = [.. points.Select(point => Try(results => single(point, results)))];
            expected = type.GetField("DiffersFromMath") is null ? expected : alone;
            fault = points.Select((point, at) => Fault([point], [expected[at]], [alone[at]], _mayGiveUp))
                .FirstOrDefault(found => found is not null);
        }

        fault ??= Fault(points, expected, InLanes(method, points), _mayGiveUp);

        // One point that throws hides the others, so those are tried again without it.
        int sound = Array.FindIndex(expected, results => results is not null);
        if (fault is not null || sound < 0)
        {
            return fault;
        }

        points = [.. points.Select((point, index) => expected[index] is null ? points[sound] : point)];
        double[]?[] actual = InLanes(method, points);
        _valuesCompared += actual[0] is null ? 0 : count * Results;
        _wideCalls += actual[0] is null || wide is null ? 0 : 1;
        return Fault(points, [.. expected.Select(results => results ?? expected[sound])], actual, _mayGiveUp);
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
