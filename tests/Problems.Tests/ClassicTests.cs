namespace Gsa.Gen.Tests;

public sealed class ClassicTests
{
    public static TheoryData<ClassicFunction, bool> Noiseless { get; } = ListNoiseless();

    [Theory]
    [InlineData(ClassicFunction.Sphere, 158.375)]
    [InlineData(ClassicFunction.Schwefel222, 26.21875)]
    [InlineData(ClassicFunction.Schwefel12, 238.375)]
    [InlineData(ClassicFunction.Schwefel221, 12.5)]
    [InlineData(ClassicFunction.Rosenbrock, 2437982.703125)]
    [InlineData(ClassicFunction.Step, 146)]
    [InlineData(ClassicFunction.Schwefel226, -6.493257080143553)]
    [InlineData(ClassicFunction.Rastrigin, 198.375)]
    [InlineData(ClassicFunction.Ackley, 17.32513442258566)]
    [InlineData(ClassicFunction.Griewank, 1.2780695709314511)]
    [InlineData(ClassicFunction.Penalized1, 4009.259194772966)]
    [InlineData(ClassicFunction.Penalized2, 316433.6625)]
    public void Scalable_functions_follow_their_formulas(ClassicFunction function, double expected) =>
        Assert.Equal(expected, Classic.Create(function, 3).Evaluate([1.25, -12.5, 0.75]), 1e-13 * Math.Abs(expected));

    [Theory]
    [InlineData(ClassicFunction.GoldsteinPrice, 1.2, 0.8, 840)]
    [InlineData(ClassicFunction.GoldsteinPrice, 1.8, 0.2, 84)]
    [InlineData(ClassicFunction.SixHumpCamel, 1, 1, 3.2333)]
    [InlineData(ClassicFunction.Branin, -Math.PI, 12.275, 0.3979)]
    [InlineData(ClassicFunction.Foxholes, -16, -32, 1.992)]
    [InlineData(ClassicFunction.Schaffer, 0, 3.1385, 0.0097)]
    public void Plane_functions_have_their_known_values(ClassicFunction function, double x, double y, double expected) =>
        Assert.Equal(expected, Classic.Create(function).Evaluate([x, y]), 1e-4);

    [Theory]
    [MemberData(nameof(Noiseless))]
    public void The_optimum_is_reached_at_its_position(ClassicFunction function, bool offCentre)
    {
        Problem problem = Classic.Create(function, offCentre: offCentre, seed: 3);
        double rounding = problem.Optimum == 0 ? 1e-15 : 5e-15 * Math.Abs(problem.Optimum);
        Assert.Equal(0, problem.ErrorAt(problem.OptimumPosition.Span), rounding);
    }

    [Theory]
    [MemberData(nameof(Noiseless))]
    public void No_point_in_the_box_beats_the_optimum(ClassicFunction function, bool offCentre)
    {
        var random = new Random(4);
        for (int seed = 0; seed < 5; seed++)
        {
            // Two dimensions are few enough for samples to find a deeper valley.
            Problem problem = Classic.Create(function, function < ClassicFunction.Foxholes ? 2 : null, offCentre, seed);
            IEnumerable<double[]> points = Enumerable.Range(0, 4000).SelectMany(i => new[]
            {
                Points.InBox(problem, random),
                Points.Around(problem.OptimumPosition, Math.Pow(10, -1 - i % 9), random),
            });
            Assert.InRange(points.Min(point => problem.ErrorAt(point)), -1e-13 * Math.Max(1, Math.Abs(problem.Optimum)), 1e-9);
        }
    }

    [Fact]
    public void An_off_centre_optimum_is_seeded_and_away_from_the_centre_and_the_bounds() =>
        Assert.All(Enum.GetValues<ClassicFunction>(), function =>
        {
            double[] Place(long seed) => Classic.Create(function, offCentre: true, seed: seed).OptimumPosition.ToArray();

            Problem standard = Classic.Create(function);
            double[] reach =
            [
                .. Place(1).Zip(standard.Lower.ToArray(), standard.Upper.ToArray())
                    .Select(each => Math.Abs((2 * each.First - each.Second - each.Third) / (each.Third - each.Second))),
            ];
            Assert.All(reach, each => Assert.InRange(each, 0.4, 0.8));
            Assert.Distinct(reach);
            Assert.Equal(Place(1), Place(1));
            Assert.NotEqual(Place(1), Place(2));
        });

    [Fact]
    public void The_quartics_noise_is_uniform_and_depends_on_the_seed_and_the_point_alone()
    {
        static double[] Noise(long seed)
        {
            Problem problem = Classic.Create(ClassicFunction.NoisyQuartic, 2, seed: seed);
            return [.. Enumerable.Range(0, 4000).Select(i => problem.Evaluate([i * 1e-12, 2]) - 32)];
        }

        double[] noise = Noise(1);
        Assert.All(noise, each => Assert.InRange(each, 0, 1));
        Assert.All(Enumerable.Range(0, 10), tenth => Assert.InRange(noise.Count(each => (int)(each * 10) == tenth), 330, 470));
        Assert.Equal(noise, Noise(1));
        Assert.Empty(noise.Intersect(Noise(2)));
    }

    [Theory]
    [InlineData(ClassicFunction.Sphere, 0, "1 or more")]
    [InlineData(ClassicFunction.Rosenbrock, 1, "2 or more")]
    [InlineData(ClassicFunction.Hartmann6, 30, "exactly 6")]
    [InlineData((ClassicFunction)25, 2, "1 to 24")]
    public void A_wrong_request_says_what_is_allowed(ClassicFunction function, int dimension, string expected) =>
        Assert.Contains(expected, Assert.Throws<ArgumentOutOfRangeException>(() => Classic.Create(function, dimension)).Message);

    private static TheoryData<ClassicFunction, bool> ListNoiseless()
    {
        TheoryData<ClassicFunction, bool> cases = [];
        foreach (ClassicFunction function in Enum.GetValues<ClassicFunction>().Except([ClassicFunction.NoisyQuartic]))
        {
            cases.Add(function, false);
            cases.Add(function, true);
        }

        return cases;
    }
}
