using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Storage;

namespace Gsa.Gen.Lab.Running;

/// <summary>A run that is yet to be made. It throws <see cref="OperationCanceledException"/> if it is cut short.</summary>
internal sealed record PlannedRun(RunKey Key, Func<CancellationToken, RunResult> Make);

/// <summary>Everything that is to be run into one folder.</summary>
/// <param name="Header">The title, notes and published figures.</param>
/// <param name="Definitions">What each name stands for, so that a folder is only resumed by the same study.</param>
/// <param name="Runs">In the order of the results.</param>
internal sealed record Schedule(
    StudyResults Header, IReadOnlyDictionary<string, string> Definitions, IReadOnlyList<PlannedRun> Runs);
