namespace Gsa.Gen.Tests.Reference;

/// <summary>Sun et al. 2016, equations (13) to (18), with the masses of equation (1).</summary>
internal sealed class ReferenceLigsa(Trace trace, int agents) : ReferenceGsa(trace, agents)
{
    protected override double[] Masses() => RawMasses(F);

    protected override int[] Attractors(int i)
    {
        int half = Math.Max(1, 15 * N / 200);
        return [.. Enumerable.Range(-half, (2 * half) + 1).Where(offset => offset != 0).Select(offset => (i + offset + N) % N)];
    }

    protected override double Velocity(int i, int d, double acceleration)
    {
        double c2 = Math.Pow(Trace.Progress, 3), limit = (Trace.Upper[d] - Trace.Lower[d]) / 2;
        return Math.Clamp((Random.Of(i) * V[i][d]) + ((1 - c2) * acceleration) + (c2 * (Best[d] - X[i][d])), -limit, limit);
    }

    protected override void MoveByGravity()
    {
        base.MoveByGravity();
        for (int i = 0; i < N; i++)
        {
            if (X.Take(i).Any(other => other.SequenceEqual(X[i])))
            {
                Redraw(i);
            }
        }
    }
}
