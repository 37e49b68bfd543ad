using ScottPlot;

namespace Gsa.Gen.Lab.Reporting.Plots;

/// <summary>Curves against the number of evaluations.</summary>
internal static class LinePlot
{
    /// <summary>Null if no curve has a point.</summary>
    public static Plot? Of(IEnumerable<Curve> candidates, Func<IReadOnlyList<double>, Scale> scale)
    {
        Curve[] curves = [.. candidates.Where(curve => curve.Points.Count > 0)];
        if (curves.Length == 0)
        {
            return null;
        }

        var points = curves.SelectMany(curve => curve.Points).ToArray();
        var across = Scale.Linear([0, .. points.Select(point => point.Evaluations)]);
        var up = scale([.. points.Select(point => point.Value)]);
        var plot = Drawing.NewPlot();

        // The first algorithm is drawn last, on top.
        foreach (var curve in Enumerable.Reverse(curves))
        {
            var pen = Pen.Of(curve.Algorithm);
            var line = plot.Add.Scatter(
                curve.Points.Select(point => across.Place(point.Evaluations)).ToArray(),
                curve.Points.Select(point => up.Place(point.Value)).ToArray(),
                pen.Color);
            line.LineWidth = curve.Algorithm == 0 ? 2.5f : 1.5f;
            line.LinePattern = pen.Pattern;
            line.MarkerStyle.IsVisible = curve.Points.Count == 1;
        }

        Drawing.SetTicks(plot.Axes.Bottom, across.Ticks);
        Drawing.SetTicks(plot.Axes.Left, up.Ticks);
        plot.Axes.Bottom.Label.Text = "Evaluations";
        return plot;
    }
}
