namespace Gsa.Gen.Tests;

/// <summary>What every problem promises.</summary>
public sealed class ContractTests
{
    private static readonly Problem[] WithoutData =
    [
        .. Enum.GetValues<ClassicFunction>().Select(function => Classic.Create(function)),
        .. Enum.GetValues<ClassicFunction>().Select(function => Classic.Create(function, offCentre: true)),
        Classic.Create(ClassicFunction.Sphere, 5000, offCentre: true),
        .. Enumerable.Range(1, 30).Select(function => Cec2014.Generate(function, 30, seed: 1)),
        .. Enumerable.Range(1, 15).Select(function => Cec2015.Generate(function, 10, seed: 1)),
    ];

    private static Problem[] Fits => [.. Nist.Names.Select(name => Nist.Load(Path.Combine(TestData.Folder, "nist"), name))];

    [Fact]
    public void Evaluating_allocates_nothing() => Assert.All(WithoutData, AllocatesNothing);

    [DataFact]
    public void Evaluating_a_fit_allocates_nothing() => Assert.All(Fits, AllocatesNothing);

    [Fact]
    public void Threads_do_not_disturb_each_other() => Assert.All(WithoutData, AgreesAcrossThreads);

    [DataFact]
    public void Threads_do_not_disturb_a_fit() => Assert.All(Fits, AgreesAcrossThreads);

    [Fact]
    public void A_point_of_the_wrong_length_is_refused() => Assert.All(WithoutData, problem =>
    {
        Assert.Throws<ArgumentException>("x", () => problem.Evaluate(new double[problem.Dimension - 1]));
        Assert.Throws<ArgumentException>("x", () => problem.Evaluate(new double[problem.Dimension + 1]));
    });

    [Fact]
    public void A_NaN_coordinate_gives_NaN() => Assert.All(WithoutData, problem =>
    {
        double[] x = problem.OptimumPosition.ToArray();
        x[0] = double.NaN;
        Assert.Equal(double.NaN, problem.Evaluate(x));
    });

    [Fact]
    public void Points_far_outside_the_box_have_values() => Assert.All(WithoutData, problem =>
        Assert.True(double.IsFinite(problem.Evaluate(Points.Around(problem.Upper, 1e5, new Random(1))))));

    private static void AllocatesNothing(Problem problem)
    {
        double[] x = Points.InBox(problem, new Random(1));
        Assert.Equal(0, Allocation.AfterFirstCall(() => problem.Evaluate(x)));
    }

    private static void AgreesAcrossThreads(Problem problem)
    {
        var random = new Random(2);
        double[][] points = [.. Enumerable.Range(0, 400).Select(_ => Points.InBox(problem, random))];
        double[] EvaluateAll() => Array.ConvertAll(points, point => problem.Evaluate(point));

        double[][] results = new double[3][];
        using var start = new Barrier(results.Length);
        List<Thread> threads =
        [
            .. Enumerable.Range(0, results.Length).Select(index => new Thread(() =>
            {
                start.SignalAndWait();
                results[index] = EvaluateAll();
            })),
        ];
        threads.ForEach(thread => thread.Start());
        threads.ForEach(thread => thread.Join());

        double[] alone = EvaluateAll();
        Assert.All(results, result => Assert.Equal(alone, result));
    }
}
