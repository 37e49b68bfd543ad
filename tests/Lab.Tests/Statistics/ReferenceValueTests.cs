using Gsa.Gen.Lab.Statistics;

namespace Gsa.Gen.Tests;

/// <summary>Against SciPy 1.10.1 and statsmodels 0.13.5. Each comment names the call.</summary>
public class ReferenceValueTests
{
    // With ties within and between them, and zero differences.
    private static readonly double[] A = [3, 5, 5, 8, 1, 9, 4, 4, 7, 2, 6, 6, 10, 3, 5, 8, 2, 7, 4, 9, 1, 6];
    private static readonly double[] B = [5, 5, 7, 6, 4, 12, 4, 8, 9, 1, 9, 7, 14, 3, 9, 7, 6, 9, 3, 13, 4, 8];
    private static readonly double[] Differences = [.. A.Zip(B, (a, b) => a - b)];

    [Fact]
    public void Fifty_one_pairs_of_one_sign_give_the_figures_of_Sun_2018()
    {
        var result = Wilcoxon.SignedRank([.. Enumerable.Range(1, 51).Select(size => -(double)size)]);
        Assert.Equal(-6.2146, result.Score, 5e-5);
        Assert.Equal(5.145e-10, result.P, 5e-14);
    }

    [Fact]
    public void Signed_rank_drops_zeros_and_corrects_for_ties()
    {
        // wilcoxon(A, B, method="approx", correction=False)
        var result = Wilcoxon.SignedRank(Differences);
        Close(-3.2440949595975024, result.Score);
        Close(0.0011782445867362097, result.P);
    }

    [Fact]
    public void Rank_sum_corrects_for_ties_and_continuity()
    {
        // mannwhitneyu(A, B[:17], method="asymptotic")
        var result = Wilcoxon.RankSum(A, B[..17]);
        Close(0.14237622084786958, result.P);
        Assert.True(result.Score < 0);
    }

    [Fact]
    public void Small_samples_get_exact_p_values()
    {
        // permutation_test(n_resamples=inf, alternative="greater") of each statistic's distance from its expectation
        Close(0.03125, Wilcoxon.SignedRank(Differences[..12]).P);
        Close(0.2975912975912976, Wilcoxon.RankSum(A[..5], B[..8]).P);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(1e-250)]
    [InlineData(1e250)]
    public void Means_deviations_and_t_tests_hold_at_any_magnitude(double unit)
    {
        // A.mean(), A.std(ddof=1), numpy.quantile(A, 0.25), ttest_ind(A, B[:17], equal_var=False)
        var sample = new Sample(A.Select(value => value * unit));
        var result = Welch.Test(sample, new(B[..17].Select(value => value * unit)));
        Close(5.2272727272727275 * unit, sample.Mean);
        Close(2.635505159525863 * unit, sample.Deviation);
        Close(3.25 * unit, sample.Quantile(0.25));
        Close(-1.6572502574573942, result.Score);
        Close(0.10769889659068296, result.P);
    }

    [Fact]
    public void Friedman_corrects_for_ties()
    {
        // friedmanchisquare(*blocks.T); rankdata(blocks, axis=1).mean(0); 2 * norm.sf(abs(z))
        int[][] blocks = [[1, 2, 3, 4], [1, 1, 3, 2], [2, 1, 4, 4], [1, 3, 2, 5], [0, 0, 0, 0], [1, 4, 2, 3]];
        var result = Friedman.Test([.. blocks.Select(Ranking.Of)])!;
        Close(8.25, result.ChiSquared);
        Close(0.041117871391621895, result.P);
        Close(-2.459674775249769, result.FirstAgainst(3).Score);
        Close(0.013906296895346055, result.FirstAgainst(3).P);
    }

    [Fact]
    public void Adjusted_p_values_keep_their_order()
    {
        // multipletests(p, method=...) with "holm", "simes-hochberg", "hommel" and "fdr_bh"
        double[] p = [0.03, 0.011, 0.6, 0.02, 0.03, 0.045, 0.7];
        Assert.Equal([0.15, 0.077, 1, 0.12, 0.15, 0.15, 1], Rounded(AdjustedP.Holm(p)));
        Assert.Equal([0.12, 0.077, 0.7, 0.12, 0.12, 0.135, 0.7], Rounded(AdjustedP.Hochberg(p)));
        Assert.Equal([0.09, 0.06, 0.7, 0.08, 0.09, 0.135, 0.7], Rounded(AdjustedP.Hommel(p)));
        Assert.Equal([0.0525, 0.0525, 0.7, 0.0525, 0.0525, 0.063, 0.7], Rounded(AdjustedP.BenjaminiHochberg(p)));

        static double[] Rounded(double[] values) => [.. values.Select(value => Math.Round(value, 12))];
    }

    [Fact]
    public void Far_tails_keep_their_digits()
    {
        // chi2.sf(400, 9), 2 * t.sf(30, 50), 2 * norm.sf(12)
        Close(1.3699125019662825e-80, Tails.OfChiSquared(400, 9));
        Close(1.2380022795987292e-33, Tails.OfStudent(30, 50));
        Close(3.552964224155306e-33, Tails.OfNormal(12));
    }

    private static void Close(double expected, double actual) => Assert.Equal(expected, actual, Math.Abs(expected) * 1e-8);
}
