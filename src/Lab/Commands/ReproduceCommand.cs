using System.CommandLine;
using Gsa.Gen.Lab.Papers;
using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Running;

namespace Gsa.Gen.Lab.Commands;

internal sealed class ReproduceCommand : LabCommand
{
    private readonly Argument<string> _paper = new("paper") { Description = "Whose protocol to follow." };
    private readonly Option<string> _data = StudyOptions.Data();
    private readonly StudyOptions _study;

    private readonly Option<string> _experiment = new("--experiment")
    {
        Description = "One of the paper's ablations or sweeps instead; see 'gsa list papers'.",
        HelpName = "NAME",
        DefaultValueFactory = _ => "main",
    };

    public ReproduceCommand(Terminal terminal)
        : base(
            "reproduce",
            "Run a paper's experiment, and set the results beside the published ones.",
            terminal,
            "gsa reproduce ekrgsa",
            "gsa reproduce scaa --runs 5 --data benchmarks --out scaa")
    {
        Add(_paper.AcceptOnlyFromAmong([.. Paper.All.Select(paper => paper.Key)]));
        Add(_experiment);
        Add(_data);
        _study = new StudyOptions(this, defaultRuns: "the paper's", defaultThreads: "one per core");
    }

    protected override void Run(ParseResult given, CancellationToken token)
    {
        Paper paper = Paper.All.Single(candidate => candidate.Key == given.GetValue(_paper));
        string key = given.GetValue(_experiment)!;
        Experiment experiment = paper.Experiments.FirstOrDefault(candidate => candidate.Key == key) ?? throw new LabException(
            $"{paper.Key} has no experiment '{key}'; it has {string.Join(", ", paper.Experiments.Select(one => one.Key))}.");
        Schedule schedule = StudySchedule.For(experiment.Plan(given.GetValue(_data), _study.Runs(given)), _study.Seed(given));
        (StudyResults results, string folder) =
            _study.Run(schedule, $"{paper.Key}-{key}", Environment.ProcessorCount, given, Terminal, token);
        Summary.Publish(results, folder, Terminal);
    }
}
