using System.Xml.Linq;

namespace Gsa.Gen.Quality;

/// <summary>The share of BBOB's targets reached against evaluations per dimension, as an SVG picture.</summary>
internal sealed class BbobPlot
{
    private const int Width = 760, Height = 440, Left = 64, Right = 728, Top = 44, Bottom = 384, PointsPerCurve = 160;
    private const string Ink = "#3c4654", Grid = "#e4e8ed";

    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>Okabe and Ito's colours, with dashes for print.</summary>
    private static readonly (string Colour, string Dashes)[] Pens =
    [
        ("#0072b2", "none"), ("#d55e00", "8 4"), ("#009e73", "2 3"), ("#cc79a7", "10 3 2 3"),
        ("#e69f00", "none"), ("#56b4e9", "4 4"), ("#000000", "1 3"),
    ];

    private readonly (string Title, BbobRun[] Runs)[] _solvers;
    private readonly int _budget;

    /// <summary>Each curve follows a solver's longest runs. The first solver also gets a dot for each of its budgets.</summary>
    /// <exception cref="StudyException">The solvers' longest runs were not on the same problems with the same budget.</exception>
    public BbobPlot((string Title, BbobRun[] Runs)[] solvers)
    {
        (_solvers, _budget) = (solvers, solvers.Max(solver => solver.Runs.Max(run => run.Budget)));
        var cases = solvers.Select(s => Longest(s.Runs).Select(r => (r.Function, r.Dimension, r.Instance)).ToHashSet()).ToArray();
        if (Array.FindIndex(cases, each => !each.SetEquals(cases[0])) is >= 0 and int odd)
        {
            throw new StudyException(
                $"{solvers[0].Title} and {solvers[odd].Title} were not run on the same functions, dimensions and instances with "
                + "the same largest budget. Run bbob for both with the same options.");
        }
    }

    public XElement Draw() => Element(
        "svg",
        [("viewBox", $"0 0 {Width} {Height}"), ("width", Width), ("font-family", "sans-serif"), ("font-size", 13)],
        Element("rect", [("width", Width), ("height", Height), ("fill", "white")]),
        Text(Left, Top - 20, Caption(), "start"),
        Axes(),
        _solvers.Select((solver, index) => Curve(solver.Runs, index)).Reverse(),
        _solvers[0].Runs.GroupBy(run => run.Budget).Select(runs => Dot(X(runs.Key), Y(BbobRun.Share(runs, runs.Key)))),
        Legend());

    private static double Y(double share) => Math.Round(Bottom - (share / 100 * (Bottom - Top)), 1);

    private static XElement Element(string name, (string Name, object Value)[] attributes, params object[] content) =>
        new(Svg + name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)), content);

    private static XElement Text(double x, double y, string text, string anchor) =>
        Element("text", [("x", x), ("y", y), ("text-anchor", anchor), ("fill", Ink)], text);

    private static XElement Dot(double x, double y) =>
        Element("circle", [("cx", x), ("cy", y), ("r", 4.5), ("fill", Pens[0].Colour)]);

    private static XElement Line(IEnumerable<(double X, double Y)> points, string colour, double width, string dashes) =>
        Element(
            "polyline",
            [
                ("points", string.Join(' ', points.Select(point => $"{point.X},{point.Y}"))),
                ("fill", "none"), ("stroke", colour), ("stroke-width", width), ("stroke-dasharray", dashes),
            ]);

    private static XElement SolverLine(IEnumerable<(double X, double Y)> points, int solver) =>
        Line(points, Pens[solver % Pens.Length].Colour, solver == 0 ? 2.5 : 1.75, Pens[solver % Pens.Length].Dashes);

    private double X(double evaluations) => Math.Round(Left + (Math.Log(evaluations, Math.Max(2, _budget)) * (Right - Left)), 1);

    private BbobRun[] Longest(BbobRun[] runs) => [.. runs.Where(run => run.Budget == _budget)];

    private string Caption()
    {
        BbobRun[] runs = _solvers[0].Runs;
        return $"BBOB. Functions: {runs.DistinctBy(run => run.Function).Count()}. "
            + $"Instances: {runs.DistinctBy(run => run.Instance).Count()}. "
            + $"Mean of D = {string.Join(", ", runs.Select(run => run.Dimension).Distinct())}.";
    }

    private XElement Curve(BbobRun[] runs, int solver)
    {
        BbobRun[] longest = Longest(runs);
        var budgets = Enumerable.Range(0, PointsPerCurve + 1).Select(step => Math.Pow(_budget, (double)step / PointsPerCurve));
        return SolverLine(budgets.Select(within => (X(within), Y(BbobRun.Share(longest, within)))), solver);
    }

    private IEnumerable<XElement> Axes()
    {
        for (int share = 0; share <= 100; share += 20)
        {
            yield return Line([(Left, Y(share)), (Right, Y(share))], Grid, 1, "none");
            yield return Text(Left - 8, Y(share) + 4, $"{share}", "end");
        }

        for (long evaluations = 1; evaluations <= _budget; evaluations *= 10)
        {
            yield return Line([(X(evaluations), Top), (X(evaluations), Bottom)], Grid, 1, "none");
            yield return Text(X(evaluations), Bottom + 19, $"{evaluations:N0}", "middle");
        }

        yield return Line([(Left, Top), (Left, Bottom), (Right, Bottom)], Ink, 1, "none");
        yield return Text((Left + Right) / 2, Bottom + 43, "Evaluations per dimension", "middle");
        yield return Element(
            "g", [("transform", $"translate(20 {(Top + Bottom) / 2}) rotate(-90)")], Text(0, 0, "Targets reached, %", "middle"));
    }

    private IEnumerable<XElement> Legend()
    {
        const int Indent = Left + 16, Sample = 34, Label = Indent + Sample + 8, Row = 20, First = Top + 20;
        yield return Dot(Indent + (Sample / 2), First);
        yield return Text(Label, First + 4, $"{_solvers[0].Title}, given just that budget", "start");
        for (int solver = 0; solver < _solvers.Length; solver++)
        {
            int y = First + ((solver + 1) * Row);
            string title = solver == 0 ? $"{_solvers[0].Title}, during a run of {_budget:N0}·D" : _solvers[solver].Title;
            yield return SolverLine([(Indent, y), (Indent + Sample, y)], solver);
            yield return Text(Label, y + 4, title, "start");
        }
    }
}
