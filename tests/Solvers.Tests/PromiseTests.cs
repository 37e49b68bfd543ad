using CsCheck;

namespace Gsa.Gen.Tests;

/// <summary>What every solver promises of any box and any objective, however hostile.</summary>
public partial class PromiseTests
{
    private const int Cases = 150;

    private static readonly Gen<double> Magnitude = OneOf(0, 5e-324, 1e-300, 1e-9, 0.1, 1, 100, 1e9, 1e149);

    private static readonly Gen<(double Lower, double Upper, double Guess)> Range =
        CsCheck.Gen.Select(Magnitude, CsCheck.Gen.Double[-1, 1], Magnitude, CsCheck.Gen.Int[0, 2], (centre, sign, width, place) =>
        {
            (double lower, double upper) = (centre * sign, (centre * sign) + width);
            return (lower, upper, place == 0 ? lower : place == 1 ? upper : lower + ((upper - lower) / 3));
        });

    /// <summary>Each takes a number from 0 to 1 that varies wildly with the point, and the point itself.</summary>
    private static readonly Func<double, double[], double>[] Objectives =
    [
        (_, x) => Functions.Sphere(x),
        (_, x) => -Functions.Sphere(x),
        (_, _) => 3,
        (_, _) => double.NaN,
        (_, _) => double.PositiveInfinity,
        (u, _) => u,
        (u, x) => u < 0.7 ? double.NaN : x[0],
        (u, x) => u < 0.3 ? double.PositiveInfinity : u < 0.31 ? double.NegativeInfinity : x[1],
        (u, _) => Math.Floor(9 * u) * double.Epsilon,
        (u, _) => ((2 * u) - 1) * double.MaxValue,
    ];

    public static TheoryData<string> Solvers => Catalogue.Names;

    [Theory, MemberData(nameof(Solvers))]
    public void Points_stay_in_the_box_and_the_result_is_the_best_of_them(string name)
    {
        ISolver solver = Catalogue.Create(name);
        var problems = CsCheck.Gen.Select(
            Range.Array[3],
            CsCheck.Gen.Int[0, Objectives.Length - 1],
            OneOf(1, 5, 61, 400, 2500),
            CsCheck.Gen.Long,
            CsCheck.Gen.Bool,
            CsCheck.Gen.Bool);

        // Every case comes from one seeded stream; Sample would seed only the first.
        var stream = new PCG(1, 1);
        for (int done = 0; done < Cases; done++)
        {
            (var box, int objective, int budget, long seed, bool hasGuess, bool maximize) =
                problems.Generate(stream, null, out _);
            Check(solver, Objectives[objective], new SolveOptions
            {
                Seed = seed,
                MaxEvaluations = budget,
                Maximize = maximize,
                Lower = box.Select(range => range.Lower).ToArray(),
                Upper = box.Select(range => range.Upper).ToArray(),
                InitialGuess = hasGuess ? box.Select(range => range.Guess).ToArray() : null,
            });
        }
    }

    [Theory, MemberData(nameof(Solvers))]
    public void Under_hostile_constraints_the_result_is_the_least_violating_point_and_then_the_best(string name)
    {
        ISolver solver = Catalogue.Create(name);
        foreach ((var objective, var constraint) in Objectives.SelectMany(_ => Objectives, (a, b) => (a, b)))
        {
            List<(bool IsNaN, double Violation, double Value)> seen = [];
            double Excess(ReadOnlySpan<double> x) => constraint(Scramble([x[2], x[0]]), x.ToArray()) - 0.1;
            SolveResult<Coordinates> result = solver.Run(
                x =>
                {
                    Assert.True(x[0] is >= 1 and <= 50 && x[1] is >= 2 and <= 60 && x[2] is >= 3 and <= 70);
                    double value = objective(Scramble(x.ToArray()), x.ToArray());
                    seen.Add((double.IsNaN(value), double.MinNumber(Math.Max(0, Excess(x)), double.MaxValue), value));
                    return value;
                },
                Catalogue.Box with { MaxEvaluations = 600, Constraints = [RuntimeConstraint.AtMostZero(Excess)] });
            Assert.Equal(seen.Min(), (double.IsNaN(result.Value), result.Violation, result.Value));
            Assert.Equal(seen.Min() is (false, 0, _), result.IsFeasible);
        }
    }

    [Theory, MemberData(nameof(Solvers))]
    public void No_point_depends_on_what_the_solver_ran_before(string name)
    {
        ISolver solver = Catalogue.Create(name);
        SolveOptions options = Catalogue.Box with { MaxEvaluations = 700 };
        List<double[]> fresh = Check(solver, Objectives[0], options);
        solver.Run(Functions.Skewed, options with { Seed = 2, Lower = [-1e149, 0, 0], Upper = [1e149, 1, 0] });
        Assert.Equal(fresh, Check(solver, Objectives[0], options));
    }

    [Fact]
    public void Log_scaled_and_whole_coordinates_keep_the_same_promises()
    {
        ISolver solver = new Kinds();
        var stream = new PCG(2, 2);
        for (int done = 0; done < Cases; done++)
        {
            double[] positive = [.. CsCheck.Gen.Double[1e-300, 1e300].Array[3].Generate(stream, null, out _).Order()];
            int[] whole = [.. CsCheck.Gen.Int.Array[3].Generate(stream, null, out _).Order()];
            int[] counts = [.. CsCheck.Gen.Int[1, 1000].Array[3].Generate(stream, null, out _).Order()];
            int guess = done % 3, upper = Math.Max(guess, done % 4 % 3);
            List<double[]> points = Check(solver, Objectives[done % Objectives.Length], new SolveOptions
            {
                Seed = done,
                MaxEvaluations = 900,
                Lower = [positive[0], whole[0], counts[0]],
                Upper = [positive[upper], whole[upper], counts[upper]],
                InitialGuess = [positive[guess], whole[guess], counts[guess]],
            });
            Assert.All(points, point => Assert.True(double.IsInteger(point[1]) && double.IsInteger(point[2])));
        }
    }

    [Theory]
    [InlineData("Auto")]
    [InlineData("Classic")]
    [InlineData("Scaa")]
    [InlineData("Ekrgsa")]
    [InlineData("HpsoGsa")]
    [InlineData("Ptgsa")]
    [InlineData("Ligsa")]
    public void Hostile_values_in_part_of_the_box_do_not_poison_the_search(string name)
    {
        SolveOptions options = new() { Seed = 1, MaxEvaluations = 30_000, Lower = [-100, -100, -100], Upper = [100, 100, 100] };
        foreach (double hostile in new[] { double.NaN, double.PositiveInfinity, double.MaxValue })
        {
            Assert.InRange(
                Catalogue.Create(name).Run(x => x[0] > 20 || x[1] < -30 ? hostile : Functions.Skewed(x), options).Value, 0, 1e-2);
        }

        foreach (double scale in new[] { 1e-315, 1e303 })
        {
            double[] found = Catalogue.Create(name).Run(x => scale * Functions.Skewed(x), options).Position.Span.ToArray();
            Assert.InRange(Functions.Skewed(found), 0, 1e-2);
        }
    }

    private static Gen<T> OneOf<T>(params T[] choices) => CsCheck.Gen.Int[0, choices.Length - 1].Select(index => choices[index]);

    private static List<double[]> Check(ISolver solver, Func<double, double[], double> objective, SolveOptions options)
    {
        List<double[]> points = [];
        SolveResult<Coordinates> result = solver.Run(
            x =>
            {
                points.Add(x.ToArray());
                return Value(points[^1]);
            },
            options);

        Assert.Equal((options.MaxEvaluations, options.MaxEvaluations), (points.Count, result.Evaluations));
        Assert.True(points.All(point =>
            point.Index().All(x => x.Item >= options.Lower.Span[x.Index] && x.Item <= options.Upper.Span[x.Index])));
        if (!options.InitialGuess.Span.IsEmpty)
        {
            Assert.Equal(
                options.InitialGuess.Span.ToArray().Select(BitConverter.DoubleToInt64Bits),
                points[0].Select(BitConverter.DoubleToInt64Bits));
        }

        double[] valid = [.. points.Select(Value).Where(value => !double.IsNaN(value))];
        Assert.Equal(valid.Length == 0 ? double.NaN : options.Maximize ? valid.Max() : valid.Min(), result.Value);
        Assert.Equal(result.Value, Value(result.Position.Span.ToArray()));
        Assert.Equal(valid.Length == 0 ? StopReason.NoValidValue : StopReason.MaxEvaluations, result.StopReason);

        // Any result is a valid next guess.
        Assert.Equal(
            result.Value,
            solver.Run(x => Value(x.ToArray()), options with { InitialGuess = result.Position, MaxEvaluations = 1 }).Value);
        return points;

        double Value(double[] point) => objective(Scramble(point), point);
    }

    private static double Scramble(double[] point)
    {
        ulong mixed = point.Aggregate(
            1UL, (hash, x) => (ulong.RotateLeft(hash, 31) ^ BitConverter.DoubleToUInt64Bits(x)) * 0x9E3779B97F4A7C15);
        return (mixed >> 11) / Math.Pow(2, 53);
    }

    [Solver]
    private sealed partial class Kinds
    {
        [Minimize]
        private static double Unused([Bounds(1, 2, Log = true)] double rate, int offset, [Bounds(1, 2, Log = true)] int count) =>
            rate + offset + count;
    }
}
