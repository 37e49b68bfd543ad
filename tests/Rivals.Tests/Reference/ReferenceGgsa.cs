namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceGgsa(Trace trace, int agents) : ReferenceGsa(trace, agents)
{
    protected override double Velocity(int i, int d, double acceleration)
    {
        double c2 = 2 * Math.Pow(Trace.Progress, 3);
        return (Random.Of(i) * V[i][d]) + ((2 - c2) * acceleration) + (c2 * (Best[d] - X[i][d]));
    }
}
