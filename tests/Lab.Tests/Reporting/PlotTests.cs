using Gsa.Gen.Lab.Reporting;
using Gsa.Gen.Lab.Reporting.Plots;
using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Tests;

public class PlotTests
{
    [Theory]
    [InlineData("0 1 1e2 1e4 1e6", 0.0, 1.0, 1e7)]
    [InlineData("-1e4 -1e2 -1 0 1 1e2 1e4", -1e4, -1.0, 0.0, 1e4)]
    [InlineData("300.001 300.002 300.003 300.004 300.005", 300.0005, 300.0052)]
    [InlineData("2e-200 3e-200 4e-200 5e-200", 1.5e-200, 5.2e-200)]
    [InlineData("-1e308 0 1e308", -1.7e308, 1.7e308)]
    public void An_axis_keeps_any_values_in_order_and_labels_them(string labels, params double[] ascending)
    {
        var scale = Scale.Fitting(ascending);
        double[] places = [.. ascending.Select(scale.Place)];
        Assert.Equal(places.Distinct().Order(), places);
        Assert.Equal((0, 1), (places[0], places[^1]));
        Assert.Equal(labels, string.Join(' ', scale.Ticks.OrderBy(tick => tick.Place).Select(tick => tick.Label)));
    }

    [Fact]
    public void A_run_that_ends_early_stays_in_the_convergence_median_only()
    {
        var entry = new Entry(0, [Run(8), Run(9, 2), Run(30, 20)], usesErrors: false, maximize: false);
        Assert.Equal([(1, 9), (2, 8)], Curve.Convergence(entry).Points);
        Assert.Equal([(1, 9), (2, 11)], Curve.Parameter(entry, moment => moment.Alpha).Points);

        static RunResult Run(params double[] values) =>
            new("A", "p", 1, values[^1]) { History = [.. values.Select((value, at) => new Moment(at + 1, value, value, 0, 0))] };
    }
}
