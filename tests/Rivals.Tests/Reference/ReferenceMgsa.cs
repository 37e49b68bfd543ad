namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceMgsa(Trace trace, int agents, double c1, double c2) : ReferencePopulation(trace, agents)
{
    protected override double Velocity(int i, int d, double acceleration) => base.Velocity(i, d, acceleration)
        + (c1 * Random.Of(i) * (OwnBest[i][d] - X[i][d]))
        + (c2 * Random.Of(i) * (Best[d] - X[i][d]));
}
