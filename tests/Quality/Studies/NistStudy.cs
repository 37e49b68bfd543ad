using System.Text.RegularExpressions;
using Gsa.Gen.Problems;

namespace Gsa.Gen.Quality;

/// <summary>How many of NIST's fits reach their certified sum of squares.</summary>
internal static partial class NistStudy
{
    /// <summary>Evaluations per parameter, with no start and from a guess.</summary>
    public const int BlindBudget = 20_000, GuessBudget = 2000;

    private const double LooseBound = 1e12;

    /// <summary>The fit in its own box, with no start.</summary>
    public static TestProblem Blind(string data, string name) => new SuiteProblem(Nist.Load(Path.Combine(data, "nist"), name));

    /// <summary>The fit from its file's second start, with bounds that say nothing.</summary>
    public static TestProblem FromGuess(string data, string name)
    {
        Problem problem = Nist.Load(Path.Combine(data, "nist"), name);
        string text = File.ReadAllText(Path.Combine(data, "nist", problem.Name + ".dat"));
        double[] guess = [.. SecondStart().Matches(text).Select(match => double.Parse(match.Groups[1].Value, null))];
        return new SuiteProblem(problem, guess, LooseBound);
    }

    public static Trial TrialOf(TestProblem fit, int budgetPerParameter, long seed) =>
        new(fit, (long)budgetPerParameter * fit.Dimension, seed, Math.Max(1e-6 * fit.Optimum, 1e-18));

    public static void Run(Contender contender, TestProblem[] fits, int budgetPerParameter, Seeds seeds, Report report)
    {
        Trial[] trials = [.. fits.SelectMany(fit => seeds.All.Select(seed => TrialOf(fit, budgetPerParameter, seed)))];
        contender.SolveAll(trials);

        var byFit = trials.GroupBy(trial => trial.Problem).ToArray();
        report.Table(
            ["Fit", "D", "Runs solved", "Median evaluations"],
            byFit.Select(runs =>
                new[] { runs.Key.Name, $"{runs.Key.Dimension}", $"{Solved(runs)}", Report.MedianEvaluations(runs) }));
        report.Paragraph(
            $"Solved in most runs of {budgetPerParameter:N0}·D: {byFit.Count(runs => 2 * Solved(runs) > seeds.Count)} of "
            + $"{fits.Length}. Runs solved: {Solved(trials)} of {trials.Length}, in a median of "
            + $"{Report.MedianEvaluations(trials)} evaluations.");

        static int Solved(IEnumerable<Trial> runs) => runs.Count(trial => trial.IsSolved);
    }

    [GeneratedRegex(@"^\s*b\d+\s+=\s+\S+\s+(\S+)", RegexOptions.Multiline)]
    private static partial Regex SecondStart();
}
