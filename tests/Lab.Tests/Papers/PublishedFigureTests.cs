using Gsa.Gen.Lab.Papers;
using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Studies;
using static Gsa.Gen.Tests.Papers.PaperStudies;

namespace Gsa.Gen.Tests.Papers;

public class PublishedFigureTests
{
    private const string Reconstructed = " (reconstructed)";

    [Theory]
    [InlineData("scaa", "main", 6 * 13)]
    [InlineData("ekrgsa", "main", 3 * 18)]
    [InlineData("hpso-gsa", "main", 8 * 10)]
    [InlineData("hpso-gsa", "ablation", 6 * 7)]
    [InlineData("ptgsa", "main", 0)]
    [InlineData("ligsa", "main", 0)]
    public void Without_data_only_classical_rows_have_figures(string paper, string key, int count) =>
        AssertOneFigurePerCell(Plan(paper, key), count);

    [DataTheory]
    [InlineData("scaa", "main", 6 * 28)]
    [InlineData("ptgsa", "main", 11 * 15)]
    [InlineData("ligsa", "main", 7 * 30 - 1)]
    [InlineData("ligsa", "dimension-50", 7 * 30)]
    public void With_data_every_legible_cell_has_its_figure(string paper, string key, int count) =>
        AssertOneFigurePerCell(Plan(paper, key, TestData.Folder), count);

    [Theory]
    [InlineData("scaa", "main", "SCAA", "F1 Sphere", 9.162e-58, 2.283e-57, true)]
    [InlineData("scaa", "main", "FuzzyGSA" + Reconstructed, "F8 Schwefel226", 9729, 436.5, true)]
    [InlineData("ekrgsa", "main", "AR-GSA" + Reconstructed, "F4 Schwefel221", 1.98e-9, null, false)]
    [InlineData("ekrgsa", "main", "GSA", "F11 Foxholes", 3.13, null, false)]
    [InlineData("hpso-gsa", "main", "DEPSO", "Schaffer", 1.57e-4, 3.64e-4, false)]
    [InlineData("hpso-gsa", "ablation", "HPSO-GSA2", "Schwefel226", -4104.3, null, false)]
    public void A_classical_figure_is_the_papers(
        string paper, string key, string algorithm, string row, double printed, double? deviation, bool isError)
    {
        PublishedFigure figure = Plan(paper, key).Figure(algorithm, row);
        Assert.Equal((printed, deviation, isError), (figure.Figure, figure.Deviation, figure.IsError));
        Assert.Equal(paper == "ekrgsa" ? Statistic.Median : Statistic.Mean, figure.Statistic);
    }

    [DataTheory]
    [InlineData("scaa", "main", "FS-alpha decrement" + Reconstructed, "F28 CEC 2015 F15", 128.2, 7.414)]
    [InlineData("ptgsa", "main", "PTGSA", "CEC 2015 F10", 2.99e4, 1.53e4)]
    [InlineData("ptgsa", "main", "SCAA", "CEC 2015 F7", 9.779, 3.133)]
    [InlineData("ligsa", "main", "GGSA", "CEC 2014 F7", 1.59e-13, 6.23e-14)]
    [InlineData("ligsa", "dimension-50", "LPSO", "CEC 2014 F30", 2.44e6, 2.86e6)]
    public void A_CEC_figure_is_the_papers(string paper, string key, string algorithm, string row, double mean, double deviation)
    {
        PublishedFigure figure = Plan(paper, key, TestData.Folder).Figure(algorithm, row);
        Assert.Equal((mean, (double?)deviation, true), (figure.Figure, figure.Deviation, figure.IsError));
    }

    [Theory]
    [InlineData("2.00e+01", 0.05)]
    [InlineData("9.162e-58", 5e-62)]
    [InlineData("-1.0316", 5e-5)]
    [InlineData("3", 0.5)]
    [InlineData("0.00e+00", 0)]
    public void Rounding_is_half_the_last_digit(string printed, double rounding) =>
        Assert.Equal(rounding, PublishedTable.RoundingOf(printed), tolerance: rounding * 1e-12);

    [Fact]
    public void Only_figures_below_the_noise_or_the_rounding_step_are_impossible() => Assert.Equal(
        [
            "NoisyQuartic HPSO-GSA", "NoisyQuartic GA-GSA" + Reconstructed, "NoisyQuartic PSOGSA",
            "Rastrigin HPSO-GSA", "Ackley HPSO-GSA", "Schaffer HPSO-GSA",
        ],
        Plan("hpso-gsa").Published.Where(each => each.Impossibility != null).Select(each => $"{each.Problem} {each.Algorithm}"));

    private static void AssertOneFigurePerCell(Study study, int count)
    {
        var cells =
            from benchmark in study.Benchmarks
            from contestant in study.Contestants
            select (contestant.Name, benchmark.Name, benchmark.Dimension);
        Assert.Equal(count, study.Published.Count);
        Assert.Equal(count, study.Published.Select(one => (one.Algorithm, one.Problem, one.Dimension)).Intersect(cells).Count());
    }
}
