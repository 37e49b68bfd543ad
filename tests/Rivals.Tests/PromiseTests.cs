using static Gsa.Gen.Tests.Catalogue;

namespace Gsa.Gen.Tests;

/// <summary>What holds for every solver holds for the rivals.</summary>
public class PromiseTests
{
    public static TheoryData<string> All => Variants;

    [Theory, MemberData(nameof(All))]
    public void Flat_and_invalid_objectives_see_only_points_in_the_box(string variant)
    {
        double[] lower = [1, 2, 3, -9, 5, 0, -1e6], upper = [50, 60, 70, -8, 5, 1e-9, 1e6];
        foreach (double value in new[] { 0, double.NaN, double.PositiveInfinity, double.MaxValue })
        {
            bool isInside = true;
            SolveResult<Coordinates> result = Create(variant).Run(
                x =>
                {
                    for (int d = 0; d < D; d++)
                    {
                        isInside &= x[d] >= lower[d] && x[d] <= upper[d];
                    }

                    return value;
                },
                new SolveOptions { Seed = 1, MaxEvaluations = 3001, Lower = lower, Upper = upper });
            Assert.True(isInside);
            Assert.Equal(3001, result.Evaluations);
        }
    }

    [Theory, MemberData(nameof(All))]
    public void Invalid_values_in_part_of_the_box_do_not_poison_the_search(string variant)
    {
        static double Hostile(ReadOnlySpan<double> x) =>
            x[0] > 40 ? double.NaN : x[1] < -60 ? double.PositiveInfinity : Functions.Skewed(x);

        // Drawing as many points at random reaches about 3000.
        Assert.InRange(Statistics.MedianOf(3, seed => Create(variant).Run(Hostile, Box(100, 30_000, seed)).Value), 0, 100);
    }

    [Theory, MemberData(nameof(All))]
    public void A_run_goes_on_from_any_checkpoint_to_the_same_bits(string variant)
    {
        SolveOptions options = Box(100, 3000);
        SolveResult<Coordinates> expected = Create(variant).Run(Functions.Skewed, options);
        ISolver solver = Create(variant);
        solver.Start(options);
        while (!solver.IsFinished)
        {
            using var checkpoint = new MemoryStream();
            solver.Save(checkpoint);
            checkpoint.Position = 0;
            solver = Create(variant);
            solver.Load(checkpoint);
            solver.Tell([.. solver.Ask().ToArray().Chunk(D).Select(point => Functions.Skewed(point))]);
        }

        Assert.Equal(expected.Position.Span, solver.Best.Position.Span);
    }

    [Theory, MemberData(nameof(All))]
    public void A_second_run_repeats_the_first_and_allocates_nothing(string variant)
    {
        ISolver solver = Create(variant);
        SolveOptions options = Box(100, 3000);
        Func<ReadOnlySpan<double>, double> objective = Functions.Skewed;
        double first = solver.Run(objective, options).Value;
        Assert.Equal(0, Allocation.AfterFirstCall(() =>
        {
            solver.Start(options);
            while (solver.Step(objective))
            {
            }
        }));
        Assert.Equal(first, solver.Best.Value);
    }
}
