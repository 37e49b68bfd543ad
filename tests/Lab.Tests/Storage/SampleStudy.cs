using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Storage;

namespace Gsa.Gen.Tests.Storage;

/// <summary>A study that uses every field. The version 1 fixture holds it, so its values must stay as they are.</summary>
internal static class SampleStudy
{
    public static readonly StudyResults Header = new("Gravity, α and all", [])
    {
        Notes = ["Fewer runs than the paper."],
        Published =
        [
            new("GSA", "Sphere", 30, Statistic.Median, 7.3e-11, true)
            {
                Rounding = 5e-13, Deviation = 2e-11, Runs = 51, Impossibility = "Below the optimum.",
            },
        ],
    };

    public static readonly Dictionary<string, string> Definitions = new() { ["seed"] = "1", ["algorithm GSA"] = "50 agents" };

    public static readonly RunResult[] Runs =
    [
        new("GSA", "Sphere", 1, 0.1 + 0.2)
        {
            Dimension = 30, Seed = long.MaxValue, Error = double.Epsilon, Evaluations = 300_000, Succeeded = true,
            EvaluationsToTarget = 1234, Seconds = 1.125,
            History = [new(50, 1e300, 20, 100, -1.5), new(300_000, 1.234, double.NaN, double.NaN, 0)],
        },
        new("GSA", "Sphere", 2, double.NaN) { Dimension = 30, Seed = -7, Error = double.NaN, Succeeded = false },
        new("=α, \"β\"\nγ", "Yield", 1, double.NegativeInfinity)
        {
            Maximize = true, Violation = 2.5, History = [new(1, double.PositiveInfinity, 1, 2, 3)],
        },
    ];

    public static StudyFolder Open(ScratchFolder folder) => StudyFolder.Open(folder.Root, Header, Definitions);

    public static void Store(ScratchFolder folder, params RunResult[] runs)
    {
        using StudyFolder study = Open(folder);
        Array.ForEach(runs, study.Append);
    }

    public static void AssertSame(IReadOnlyList<RunResult> expected, IReadOnlyList<RunResult> actual)
    {
        Assert.Equal(expected.Select(run => run with { History = [] }), actual.Select(run => run with { History = [] }));
        Assert.Equal(expected.Select(run => run.History.ToArray()), actual.Select(run => run.History.ToArray()));
    }
}
