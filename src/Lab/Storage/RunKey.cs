using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Lab.Storage;

/// <summary>What tells one run of a study from another.</summary>
internal readonly record struct RunKey(string Algorithm, string Problem, int? Dimension, int Run)
{
    public static RunKey Of(RunResult run) => new(run.Algorithm, run.Problem, run.Dimension, run.Run);

    public override string ToString() => $"run {Run} of {Algorithm} on {Problem}";
}
