namespace Gsa.Gen.Tests;

public partial class NamedParameterTests
{
    internal enum Metal
    {
        Steel = 10,
        Brass = -3,
        Titanium = 400,
        Default = Steel,
    }

    [Fact]
    public void Every_kind_of_parameter_is_solved_and_read_back_with_its_type()
    {
        var result = new Part().Solve(new SolveOptions { Seed = 1 });
        (double length, double rate, int teeth, bool hardened, Metal metal) =
            (result.Position.Length, result.Position.Rate, result.Position.Teeth,
                result.Position.Hardened, result.Position.Metal);
        Assert.Equal(2.5, length, 1e-9);
        Assert.Equal(1, rate / 3e-7, 1e-9);
        Assert.Equal((-7, true, Metal.Titanium), (teeth, hardened, metal));
        Assert.Equal([length, rate, -7, 1, 2], result.Position.ToArray());
        Assert.Equal("(Length = 2.5, Rate = 3E-07, Teeth = -7, Hardened = True, Metal = Titanium)", result.Position.ToString());
    }

    [Fact]
    public void At_the_start_every_value_is_equally_likely_and_so_is_every_decade()
    {
        var solver = new Part();
        for (int seed = 0; seed < 3000; seed++)
        {
            solver.Solve(new SolveOptions { Seed = seed, MaxEvaluations = 4 });
        }

        AssertUniform(solver.Calls.Select(call => call.Teeth), Enumerable.Range(-9, 5));
        AssertUniform(solver.Calls.Select(call => call.Hardened), [false, true]);
        AssertUniform(solver.Calls.Select(call => call.Metal), [Metal.Brass, Metal.Steel, Metal.Titanium]);
        AssertUniform(solver.Calls.Select(call => (int)Math.Floor(Math.Log10(call.Rate))), Enumerable.Range(-9, 12));
    }

    [Fact]
    public void Bounds_at_run_time_narrow_or_supply_the_range_of_any_kind()
    {
        var result = new Part().Solve(new SolveOptions { Seed = 1, Lower = [3, 1e-5, -6.5, 0, 0], Upper = [4, 1, 9.5, 0, 1] });
        Assert.Equal([3, 1e-5, -6, 0], result.Position.ToArray()[..4]);
        Assert.NotEqual(Metal.Titanium, result.Position.Metal);
        Assert.Equal(
            2147483647, new Unbounded().Solve(new SolveOptions { Lower = [-2147483648], Upper = [2147483647] }).Position.N);
    }

    [Fact]
    public void A_log_scaled_integer_is_searched_by_magnitude() =>
        Assert.Equal(3, new Layers().Solve(new() { Seed = 1 }).Position.Units);

    private static void AssertUniform<T>(IEnumerable<T> draws, IEnumerable<T> values)
        where T : notnull
    {
        var counts = draws.CountBy(draw => draw).OrderBy(count => count.Key).ToList();
        Assert.Equal(values, counts.Select(count => count.Key));
        double expected = counts.Average(count => count.Value);
        Assert.All(counts, count => Assert.InRange(count.Value - expected, -4 * Math.Sqrt(expected), 4 * Math.Sqrt(expected)));
    }

    [Solver, Bounds(0, 10)]
    private sealed partial class Part
    {
        public List<(double Rate, int Teeth, bool Hardened, Metal Metal)> Calls { get; } = [];

        [Minimize]
        private double Cost(
            double length, [Bounds(1e-9, 1e3, Log = true)] double rate, [Bounds(-9, -5)] int teeth, bool hardened, Metal metal)
        {
            Calls.Add((rate, teeth, hardened, metal));
            return Math.Pow(length - 2.5, 2) + Math.Pow(Math.Log(rate / 3e-7), 2) + Math.Abs(teeth + 7)
                + (hardened ? 0 : 1) + (metal == Metal.Titanium ? 0 : 1);
        }
    }

    [Solver]
    private sealed partial class Unbounded
    {
        [Maximize] private static double Size(int n) => n;
    }

    [Solver]
    private sealed partial class Layers
    {
        [Minimize] private static double Miss([Bounds(1, 1e9, Log = true)] int units) => units == 3 ? 0 : 1;
    }
}
