namespace Gsa.Gen.Tests.Reference;

/// <summary>He et al. 2019, equations (17) to (23).</summary>
internal sealed class ReferenceEkrgsa(Trace trace, int agents) : ReferenceGsa(trace, agents)
{
    protected override double Gravity(int i) => 1000 * Math.Exp(-25 * Trace.Progress);

    protected override double Kbest() => N * Math.Pow(0.02, Trace.Progress);

    protected override double Pull(double offset, int d)
    {
        double t = (double)Trace.Evaluations / N;
        double radius = (Trace.Upper[d] - Trace.Lower[d]) * Math.Log(t, t / Trace.Progress);
        return Math.Abs(offset) >= (float)radius ? -offset : offset;
    }
}
