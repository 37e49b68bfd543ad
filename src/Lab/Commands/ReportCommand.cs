using System.CommandLine;
using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Storage;

namespace Gsa.Gen.Lab.Commands;

internal sealed class ReportCommand : LabCommand
{
    private readonly Argument<string> _runs = new("runs")
    {
        Description = "A study's runs.csv or folder, or any table with the columns algorithm, problem and value.",
    };

    private readonly Option<string> _out = new("--out")
    {
        Description = "The folder for the report. [default: the file's]",
        HelpName = "DIR",
    };

    public ReportCommand(Terminal terminal)
        : base("report", "Build the report of stored runs, ours or another tool's.", terminal, "gsa report runs.csv --out report")
    {
        Add(_runs);
        Add(_out);
    }

    protected override void Run(ParseResult given, CancellationToken token)
    {
        string path = given.GetRequiredValue(_runs);
        StudyResults results = StudyReader.Read(path);
        string home = Directory.Exists(path) ? path : Path.GetDirectoryName(Path.GetFullPath(path))!;
        Summary.Publish(results, given.GetValue(_out) ?? home, Terminal);
    }
}
