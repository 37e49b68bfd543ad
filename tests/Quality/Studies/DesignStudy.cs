namespace Gsa.Gen.Quality;

/// <summary>How near [Auto] comes to the best known cost of each engineering design.</summary>
internal static class DesignStudy
{
    public static void Run(Seeds seeds, Report report) => report.Table(
        ["Design", "Best known", "Runs within 1e-4", "Worst relative error"],
        from design in Design.All
        let errors = seeds.All.AsParallel().Select(seed => design.RelativeError(seed)).ToArray()
        select new[] { design.Name, $"{design.BestKnown}", $"{errors.Count(error => error <= 1e-4)}", $"{errors.Max():G2}" });
}
