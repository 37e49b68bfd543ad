using System.CommandLine;
using Gsa.Gen.Lab.Compiling;
using Gsa.Gen.Lab.Reporting;
using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Running;

namespace Gsa.Gen.Lab.Commands;

internal sealed class TryCommand : LabCommand
{
    private const int DefaultRuns = 15;

    private readonly Argument<string[]> _files = new("files")
    {
        Description = "The C# file with the class, and any others that it needs. Their code is run.",
        Arity = ArgumentArity.OneOrMore,
    };

    private readonly Option<string> _class =
        new("--class") { Description = "Which solver, if there are several.", HelpName = "NAME" };
    private readonly Option<string[]> _libraries =
        new("--reference") { Description = "A library that the code needs.", HelpName = "DLL" };
    private readonly Option<double[]> _lower = ListOption.Of<double>("--lower", "Lower bounds, as in SolveOptions.", "numbers");
    private readonly Option<double[]> _upper = ListOption.Of<double>("--upper", "Upper bounds, as in SolveOptions.", "numbers");
    private readonly Option<long?> _evaluations = StudyOptions.Evaluations("that of Solve");
    private readonly StudyOptions _study;

    public TryCommand(Terminal terminal)
        : base(
            "try",
            "Run every variant on your own [Solver] class, rank them, and print the attribute to paste.",
            terminal,
            "gsa try Spring.cs",
            "gsa try Plant.cs Model.cs --class Plant --evaluations 2000 --threads 4")
    {
        Add(_files);
        foreach (Option option in new Option[] { _class, _libraries, _lower, _upper, _evaluations })
        {
            Add(option);
        }

        _study = new StudyOptions(this, $"{DefaultRuns}", defaultThreads: "1, in case the code shares static state");
    }

    protected override void Run(ParseResult given, CancellationToken token)
    {
        var files = new UserFiles(given.GetRequiredValue(_files), given.GetValue(_libraries) ?? []);
        var problem = new UserProblem(files, given.GetValue(_class));
        var trial = new TrialSchedule(problem);
        var options = new SolveOptions
        {
            MaxEvaluations = given.GetValue(_evaluations),
            Lower = given.GetValue(_lower),
            Upper = given.GetValue(_upper),
        };
        Schedule schedule = trial.Plan(_study.Runs(given) ?? DefaultRuns, _study.Seed(given), options);
        (StudyResults results, string folder) =
            _study.Run(schedule, StudyOptions.FolderName(problem.Name, schedule), defaultThreads: 1, given, Terminal, token);

        IReadOnlyList<Standing> standings = Standings.Of(results);
        Summary.PrintNotes(results, Terminal);
        Terminal.Table(
            ["Algorithm", "Median", "Best", "Worst", "Feasible", "ms", "Attributes"],
            standings.Select(standing => Row(results, standing.Algorithm, trial)));
        Summary.WriteReport(results, folder, Terminal);
        Recommend(results, standings, trial);
    }

    private static bool IsFeasible(RunResult run) => run.Violation == 0 && !double.IsNaN(run.Value);

    private static string[] Row(StudyResults results, string algorithm, TrialSchedule trial)
    {
        RunResult[] runs =
        [
            .. results.Runs.Where(run => run.Algorithm == algorithm)
                .OrderBy(run => (double.IsNaN(run.Value), run.Violation, run.Maximize ? -run.Value : run.Value)),
        ];
        return
        [
            algorithm,
            .. new[] { runs[runs.Length / 2], runs[0], runs[^1] }.Select(run => IsFeasible(run) ? $"{run.Value:G8}" : "infeasible"),
            $"{runs.Count(IsFeasible)} of {runs.Length}",
            $"{1000 * runs.Select(run => run.Seconds).Order().ElementAt(runs.Length / 2):F1}",
            $"[{trial.AttributesOf(algorithm)}]",
        ];
    }

    /// <summary>Of many variants one is bound to lead by chance, so the first stays unless it is clearly beaten.</summary>
    private void Recommend(StudyResults results, IReadOnlyList<Standing> standings, TrialSchedule trial)
    {
        string first = results.Runs[0].Algorithm;
        string chosen = standings.FirstOrDefault(standing => standing.Worse > 0)?.Algorithm ?? first;
        Terminal.Output.WriteLine(
            !results.Runs.Any(IsFeasible) ? "No run found a feasible point with a value: check the constraints and the bounds."
            : chosen == first ? "No variant is significantly better than this one, so keep it on the class:"
            : "Put this on the class, in place of its variant and components:");
        Terminal.Output.WriteLine($"[{trial.AttributesOf(chosen)}]");
    }
}
