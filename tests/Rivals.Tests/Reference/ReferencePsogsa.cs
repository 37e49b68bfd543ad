namespace Gsa.Gen.Tests.Reference;

/// <summary>PSOGSA, in which all agents attract. A null inertia is a uniform draw.</summary>
internal sealed class ReferencePsogsa(Trace trace, int agents, double c1, double c2, Func<double, double>? inertia = null)
    : ReferenceGsa(trace, agents)
{
    protected override double Gravity(int i) => Math.Exp(-20 * Trace.Progress);

    protected override double Kbest() => N;

    protected override double Velocity(int i, int d, double acceleration) =>
        ((inertia?.Invoke(Trace.Progress) ?? Random.Of(i)) * V[i][d])
        + (c1 * Random.Of(i) * acceleration)
        + (c2 * Random.Of(i) * (Best[d] - X[i][d]));
}
