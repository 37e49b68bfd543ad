using System.Globalization;

namespace Gsa.Gen.Tests;

public sealed class CecTests
{
    [DataTheory]
    [InlineData(2014, 30)]
    [InlineData(2015, 15)]
    public void Values_match_the_reference_program(int year, int functions)
    {
        string folder = Path.Combine(TestData.Folder, "cec", $"{year}");
        ILookup<(int Function, int Dimension), double[]> rows = File.ReadLines(Path.Combine(folder, "expected.csv")).Skip(1)
            .Select(line => Array.ConvertAll(line.Split(','), word => double.Parse(word, CultureInfo.InvariantCulture)))
            .ToLookup(row => ((int)row[0], (int)row[1]));

        Assert.Equal(functions, rows.DistinctBy(group => group.Key.Function).Count());
        Assert.All(rows, group =>
        {
            (int function, int dimension) = group.Key;
            Func<string, int, int, Problem> load = year == 2014 ? Cec2014.Load : Cec2015.Load;
            Problem problem = load(folder, function, dimension);
            Assert.All(group, row => Assert.Equal(row[2], problem.Evaluate(row.AsSpan(3)), 1e-9 * row[2]));
            Assert.Equal(group.First()[3..], problem.OptimumPosition.ToArray());
            Assert.Equal(100 * function, problem.Optimum);
            Assert.Equal(0, problem.ErrorAt(problem.OptimumPosition.Span), 1e-10);
        });
    }

    [DataFact]
    public void The_origin_has_an_error_of_200_on_the_compositions_of_2014() => Assert.All(Enumerable.Range(23, 8), function =>
        Assert.Equal(200, Cec2014.Load(Path.Combine(TestData.Folder, "cec/2014"), function, 30).ErrorAt(new double[30]), 1e-8));

    [Theory]
    [InlineData(10)]
    [InlineData(32)]
    [InlineData(47)]
    [InlineData(100)]
    public void Generated_instances_have_their_optimum_where_they_say(int dimension)
    {
        IEnumerable<Problem> problems = Enumerable.Range(1, 30).Select(function => Cec2014.Generate(function, dimension, 5))
            .Concat(Enumerable.Range(1, 15).Select(function => Cec2015.Generate(function, dimension, 5)));
        Assert.All(problems, problem =>
        {
            Assert.Equal(0, problem.ErrorAt(problem.OptimumPosition.Span), 1e-10);
            Assert.InRange(problem.ErrorAt(Points.InBox(problem, new Random(1))), 1e-3, double.MaxValue);
            Assert.Contains("not comparable with published figures", problem.Name);
        });
    }

    [Fact]
    public void The_seed_alone_chooses_a_generated_instance()
    {
        static double AtOrigin(long seed) => Cec2014.Generate(30, 10, seed).Evaluate(new double[10]);

        Assert.Equal(AtOrigin(1), AtOrigin(1));
        Assert.NotEqual(AtOrigin(1), AtOrigin(2));
    }

    [Fact]
    public void A_generated_matrix_is_orthogonal()
    {
        double[][] rows = RandomPlacement.Draw(Basis.Elliptic, 50, new SplitMix(1, 0)).Matrix!;
        Assert.All(rows, a => Assert.All(rows, b => Assert.Equal(a == b ? 1 : 0, a.Zip(b, (p, q) => p * q).Sum(), 1e-11)));
    }

    [Theory]
    [InlineData(0, 10, "function")]
    [InlineData(31, 10, "function")]
    [InlineData(1, 1, "dimension")]
    [InlineData(1, 101, "dimension")]
    [InlineData(17, 2, "dimension")]
    [InlineData(30, 11, "dimension")]
    public void An_impossible_request_is_refused(int function, int dimension, string parameter) =>
        Assert.Throws<ArgumentOutOfRangeException>(parameter, () => Cec2014.Generate(function, dimension, 0));

    // HappyCat and HGBat (13, 14, and parts of later functions) take roots, so their errors rise too fast for this.
    [Fact]
    public void Errors_near_the_optimum_resolve_below_the_competitions_threshold() =>
        Assert.All([.. Enumerable.Range(1, 12), 15, 16, 17, 19], (int function) =>
        {
            Problem problem = Cec2014.Generate(function, 30, 5);
            Assert.InRange(problem.ErrorAt(Points.Around(problem.OptimumPosition, 1e-12, new Random(1))), -1e-10, 1e-8);
        });
}
