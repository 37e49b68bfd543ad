using Gsa.Gen.Lab.Reporting.Plots;
using Gsa.Gen.Lab.Reporting.Tables;

namespace Gsa.Gen.Lab.Reporting;

/// <summary>What a report shows of one problem.</summary>
internal sealed record ProblemSection(ProblemResults Problem, Table Summary, Table? Tests, IReadOnlyList<Figure> Figures)
{
    public IEnumerable<Table> Tables => Tests is null ? [Summary] : [Summary, Tests];
}
