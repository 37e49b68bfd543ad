using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Gsa.Gen.Tests.Reference;

/// <summary>CMA-ES in matrix notation, with another library's eigendecomposition, in units of the box's width.</summary>
internal sealed class ReferenceCmaEs(Trace trace, int agents, double sigma) : ReferencePopulation(trace, agents)
{
    /// <summary>The generations in which σ's path was too long for the covariance's path to be fed.</summary>
    public int Stalls { get; private set; }

    /// <summary>The whole run, since nothing but the samples goes through the population.</summary>
    protected override void Iterate()
    {
        double n = D;
        double[] w = Normalized([.. Enumerable.Range(1, N / 2).Select(i => Math.Log((N + 1) / 2.0) - Math.Log(i))]);
        double mu = 1 / w.Sum(weight => weight * weight), chi = Math.Sqrt(n) * (1 - (1 / (4 * n)) + (1 / (21 * n * n)));
        double cs = (mu + 2) / (n + mu + 5), ds = 1 + (2 * Math.Max(0, Math.Sqrt((mu - 1) / (n + 1)) - 1)) + cs;
        double cc = (4 + (mu / n)) / (n + 4 + (2 * mu / n)), c1 = 2 / (Math.Pow(n + 1.3, 2) + mu);
        double cmu = Math.Min(1 - c1, 2 * (mu - 2 + (1 / mu)) / (Math.Pow(n + 2, 2) + mu));
        Vector<double> mean = CreateVector.Dense(D, d => (Best[d] - Trace.Lower[d]) / Width(d)), ps = 0 * mean, pc = 0 * mean;
        Matrix<double> c = CreateMatrix.DenseIdentity<double>(D), root = c;
        double[] rounding = Point(_ => 1e-8);
        for (int g = 0; !Trace.IsSpent; g++)
        {
            root = g % Math.Ceiling(0.5 / (n * (c1 + cmu))) == 0 ? Root(c) : root;
            Vector<double>[] steps = [.. Normals(N * D).Chunk(D).Select(z => root * CreateVector.DenseOfArray(z))];
            double[] values = [.. steps.Select(y => Trace.Evaluate(InBox(mean + (sigma * y)), rounding))];
            Vector<double>[] best = [.. Enumerable.Range(0, N).OrderBy(k => values[k]).Select(k => steps[k])];
            Vector<double> yw = w.Zip(best, (weight, y) => weight * y).Aggregate((a, b) => a + b);
            mean += sigma * yw;
            ps = ((1 - cs) * ps) + (Math.Sqrt(cs * (2 - cs) * mu) * root.Solve(yw));
            int h = ps.L2Norm() / Math.Sqrt(1 - Math.Pow(1 - cs, 2 * (g + 1))) < (1.4 + (2 / (n + 1))) * chi ? 1 : 0;
            pc = ((1 - cc) * pc) + (h * Math.Sqrt(cc * (2 - cc) * mu) * yw);
            c = ((1 + (c1 * (1 - h) * cc * (2 - cc)) - c1 - cmu) * c) + (c1 * pc.OuterProduct(pc))
                + (cmu * w.Zip(best, (weight, y) => weight * y.OuterProduct(y)).Aggregate((a, b) => a + b));
            sigma *= Math.Exp(cs / ds * ((ps.L2Norm() / chi) - 1));
            Stalls += 1 - h;
        }
    }

    private static Matrix<double> Root(Matrix<double> c)
    {
        Evd<double> evd = c.Evd(Symmetricity.Symmetric);
        return evd.EigenVectors * evd.D.PointwiseSqrt() * evd.EigenVectors.Transpose();
    }

    private static double Mirrored(double u) => u < 0 ? Mirrored(-u) : u > 1 ? Mirrored(2 - u) : u;

    private double[] InBox(Vector<double> u) => Point(d => Trace.Lower[d] + (Width(d) * Mirrored(u[d])));
}
