using Gsa.Gen.Lab.Statistics;

namespace Gsa.Gen.Tests;

public class DegenerateSampleTests
{
    [Fact]
    public void Identical_results_do_not_differ()
    {
        Assert.Equal(1, Wilcoxon.SignedRank(new double[30]).P);
        Assert.Equal(1, Wilcoxon.RankSum(new double[30], new double[20]).P);
        Assert.Equal(1, Welch.Test(new([0.1, 0.1, 0.1]), new([0.1, 0.1])).P);
        Assert.Equal(1, Friedman.Test([Ranking.Of([0, 0]), Ranking.Of([1, 1])])!.P);
    }

    [Fact]
    public void The_t_test_tells_constants_apart_but_needs_two_finite_values()
    {
        Assert.Equal(-1, Welch.Test(new([1, 1]), new([2, 2])).Direction);
        Assert.Equal(TestResult.None, Welch.Test(new([1]), new([2, 3])));
        Assert.Equal(TestResult.None, Welch.Test(new([1, double.PositiveInfinity]), new([2, 3])));
    }

    [Fact]
    public void An_infinity_spoils_the_mean_but_not_the_median()
    {
        var sample = new Sample([double.PositiveInfinity, 2, double.NaN, 1]);
        Assert.Equal((3, double.PositiveInfinity, 2), (sample.Count, sample.Mean, sample.Median));
    }
}
