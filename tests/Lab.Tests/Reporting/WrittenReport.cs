using Gsa.Gen.Lab.Reporting;
using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Tests;

/// <summary>A report in a temporary folder.</summary>
internal sealed class WrittenReport : IDisposable
{
    public WrittenReport(StudyResults results) => Report.Write(results, Folder);

    public string Folder { get; } = Directory.CreateTempSubdirectory("gsa-report-").FullName;

    public string Html => Read("report.html");

    public string Markdown => Read("tables.md");

    public string Latex => Read("tables.tex");

    public string Picture => Path.Combine(Folder, "convergence.png");

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private string Read(string name) => File.ReadAllText(Path.Combine(Folder, name));
}
