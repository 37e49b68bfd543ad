namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceFuzzyGsa(Trace trace, int agents) : ReferenceGsa(trace, agents)
{
    private double _alpha = 30;
    private double? _mean;

    /// <summary>The iterations in which the rule for a collapsed swarm, or for a scattered one, changed the outcome.</summary>
    public (int Collapsed, int Scattered) Firings { get; private set; }

    protected override double Gravity(int i) => 100 * Math.Exp(-_alpha * Trace.Progress);

    protected override void Iterate()
    {
        int best = Array.IndexOf(F, F.Min());
        double[] r = [.. X.Where((_, i) => i != best).Select(x => Distance(x, X[best]))];
        double ed = (r.Average() - r.Min()) / (r.Max() - r.Min()), t = Trace.Progress;
        double cm = _mean is { } before ? Math.Clamp((before - F.Average()) / Math.Abs(F.Average()), 0, 1) : 1;
        double collapsed = new[] { Tri(ed, 0, 0.5), Tri(cm, 0, 0.5), 1 - Tri(t, 1, 0.5), 1 - Tri(_alpha, 29, 1) }.Min();
        double scattered = new[] { Tri(ed, 1, 0.5), Tri(cm, 0, 0.5), 1 - Tri(t, 0, 0.5), 1 - Tri(_alpha, 31, 1) }.Min();
        (double Strength, double Peak)[] rules =
            [(Tri(t, 0, 0.5), 29), (Tri(t, 0.5, 0.5), 30), (Tri(t, 1, 0.5), 31), (collapsed, 29), (scattered, 31)];
        double Height(double alpha) => rules.Max(rule => Math.Min(rule.Strength, Tri(alpha, rule.Peak, 1)));

        double[] alphas = [.. Enumerable.Range(0, 101).Select(point => 29 + (point / 50.0))];
        (_alpha, _mean) = (alphas.Sum(alpha => alpha * Height(alpha)) / alphas.Sum(Height), F.Average());
        Firings = (
            Firings.Collapsed + (collapsed > rules[0].Strength ? 1 : 0),
            Firings.Scattered + (scattered > rules[2].Strength ? 1 : 0));
        base.Iterate();
    }

    private static double Tri(double y, double centre, double halfWidth) => Math.Max(0, 1 - (Math.Abs(y - centre) / halfWidth));
}
