using System.CommandLine;

namespace Gsa.Gen.Quality;

/// <summary>A command that makes one study of each solver named, prints it and keeps it.</summary>
internal sealed class StudyCommand : Command
{
    private readonly Option<string[]> _solvers = OptionKinds.Solvers([Contender.Auto.Name]);
    private readonly Option<int?> _first = OptionKinds.Number(
        "--first", "The first seed, and BBOB instance. Tune below 1001, and report from there. [default: 1]", 100_000);

    private readonly Option<string> _results = OptionKinds.Results();
    private readonly Option<int?> _runs;
    private readonly int _usualRuns;

    public StudyCommand(
        string name, string description, int runs, Option[] options, Action<Request> study, bool isAutoOnly = false)
        : base(name, description)
    {
        _usualRuns = runs;
        _runs = OptionKinds.Number("--runs", $"Seeds, and BBOB instances, for each problem. [default: {runs}]", 100_000);
        Option[] shared = isAutoOnly ? [_runs, _first, _results] : [_solvers, _runs, _first, _results];
        Array.ForEach([.. options, .. shared], Add);
        SetAction(parsed =>
            Failures.Report(() => Run(parsed, isAutoOnly ? [Contender.Auto.Name] : parsed.GetValue(_solvers)!, study)));
    }

    private void Run(ParseResult parsed, string[] solvers, Action<Request> study)
    {
        var seeds = new Seeds(parsed.GetValue(_first) ?? 1, parsed.GetValue(_runs) ?? _usualRuns);
        string folder = Directory.CreateDirectory(parsed.GetValue(_results)!).FullName;
        foreach (Contender contender in solvers.Select(Contender.Named))
        {
            var request = new Request(parsed, contender, seeds, new Report(), Path.Combine(folder, $"{Name}-{contender.Name}"));
            request.Report.Paragraph($"## {Name}: {contender.Title}, {seeds}");
            try
            {
                study(request);
                request.Report.Save(request.FileStem + ".md");
            }
            catch (MissingLibraryException missing)
            {
                request.Report.Paragraph($"Left out. {missing.Message}");
            }
        }
    }

    /// <summary>One study of one solver. Its files are named by adding an extension to the stem.</summary>
    internal sealed record Request(ParseResult Parsed, Contender Contender, Seeds Seeds, Report Report, string FileStem)
    {
        public T Get<T>(Option<T> option) => Parsed.GetValue(option)!;
    }
}
