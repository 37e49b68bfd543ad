namespace Gsa.Gen.Tests.Reference;

internal sealed class ReferenceArGsa(Trace trace, int agents) : ReferenceGsa(trace, agents)
{
    private double[] _signedMasses = [];
    private double[] _radii = [];

    public int Repulsions { get; private set; }

    protected override double Gravity(int i) => 4000 * Math.Exp(-25 * Trace.Progress);

    protected override double Kbest() => 0.6 * N;

    protected override double[] Masses()
    {
        _radii = [.. X.Select(attractor => 0.5 * X.Where(x => x != attractor).Average(x => Distance(x, attractor)))];
        return _signedMasses = base.Masses();
    }

    /// <summary>Also signs the masses as this agent feels them, just before its force is summed.</summary>
    protected override int[] Attractors(int i)
    {
        int[] attractors = base.Attractors(i);
        foreach (int j in attractors.Where(j => j != i))
        {
            bool repels = Distance(X[i], X[j]) < _radii[j];
            _signedMasses[j] = Math.CopySign(_signedMasses[j], repels ? -1 : 1);
            Repulsions += repels ? 1 : 0;
        }

        return attractors;
    }
}
