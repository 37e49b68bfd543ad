using Gsa.Gen.Problems;

namespace Gsa.Gen.Quality;

/// <summary>Mean errors on a CEC suite at D = 30, beside published ones.</summary>
/// <param name="Year">2014 or 2015.</param>
/// <param name="Budget">The evaluations that the published runs had.</param>
/// <param name="Rivals">
/// A gap under the share <c>Level</c> of the larger error counts as level; 0.005 is the rounding of three digits.
/// </param>
internal sealed record CompetitionStudy(int Year, long Budget, params (string Name, double[] Errors, double Level)[] Rivals)
{
    /// <summary>The competitions count a smaller error as none.</summary>
    private const double Tolerance = 1e-8;

    public static CompetitionStudy Of2014 { get; } = new(2014, 300_000, ("L-SHADE", Published.LShade2014, 0.15));

    public static CompetitionStudy Of2015 { get; } = new(
        2015,
        300_000,
        ("MVMO", Published.Mvmo2015, 0.15),
        ("the better of SCAA and PTGSA", [.. Published.Scaa2015.Zip(Published.Ptgsa2015, Math.Min)], 0.005));

    public static CompetitionStudy OfLigsa { get; } = new(2014, 60_000, ("LIGSA", Published.Ligsa2014, 0.005));

    public int FunctionCount => Rivals[0].Errors.Length;

    /// <summary>For each function, the error of each run.</summary>
    public double[][] Errors(Contender contender, string data, int[] functions, Seeds seeds)
    {
        string folder = Path.Combine(data, "cec", $"{Year}");
        Trial[] trials =
        [
            .. from function in functions
               let problem = Year == 2014 ? Cec2014.Load(folder, function, 30) : Cec2015.Load(folder, function, 30)
               from seed in seeds.All
               select new Trial(new SuiteProblem(problem), Budget, seed, Tolerance),
        ];
        contender.SolveAll(trials);
        return [.. trials.Select(trial => trial.IsSolved ? 0 : trial.Error).Chunk(seeds.Count)];
    }

    public void Run(Contender contender, string data, int[] functions, Seeds seeds, Report report)
    {
        double[] means = [.. Errors(contender, data, functions, seeds).Select(errors => errors.Average())];
        foreach ((string rival, double[] errors, double level) in Rivals)
        {
            string[][] rows = [.. functions.Zip(means, (function, mean) => Row(function, mean, errors[function - 1], level))];
            report.Table(["Function", contender.Title, rival, ""], rows);
            var counts = rows.CountBy(row => row[^1]).OrderBy(count => count.Key).Select(count => $"{count.Value} {count.Key}");
            report.Paragraph($"Against {rival}: {string.Join(", ", counts)}");
        }
    }

    private static string[] Row(int function, double ours, double theirs, double level) =>
    [
        $"{function}",
        $"{ours:G4}",
        $"{theirs:G4}",
        Math.Abs(ours - theirs) <= level * Math.Max(ours, theirs) ? "level" : ours < theirs ? "ahead" : "behind",
    ];
}
