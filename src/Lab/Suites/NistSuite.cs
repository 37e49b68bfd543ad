using Gsa.Gen.Lab.Studies;
using Gsa.Gen.Problems;

namespace Gsa.Gen.Lab.Suites;

/// <summary>NIST's regression fits, each in its own dimension.</summary>
internal sealed class NistSuite() : Suite(
    "nist",
    "NIST's 27 nonlinear regression fits, of 2 to 9 parameters; needs their data",
    [.. Nist.Names.Select(name => name.ToLowerInvariant())])
{
    // The certified sums span some 30 orders of magnitude, so no one absolute threshold suits them.
    private const double RelativeTolerance = 1e-6;
    private const double LeastTolerance = 1e-20;

    public static NistSuite Instance { get; } = new();

    protected override IEnumerable<Benchmark> Build(
        int[] indices, int[] dimensions, Centring centring, string? dataFolder, ICollection<string> notes)
    {
        string folder = DataFolder.FindNist(dataFolder);
        notes.Add("A fit succeeds when its residual sum of squares is within a millionth of the certified one, or within 1e-20.");
        return indices.Select(index => ProblemFaults.Explain(() => Nist.Load(folder, Nist.Names[index])))
            .Select(problem => new Benchmark(problem.Name, problem.Dimension, _ => problem, DefaultBudget(problem.Dimension))
            {
                Tolerance = Math.Max(RelativeTolerance * problem.Optimum, LeastTolerance),
            });
    }
}
