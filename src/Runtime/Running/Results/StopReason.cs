namespace Gsa.Gen;

/// <summary>Why a run ended.</summary>
public enum StopReason
{
    /// <summary>The run has not ended.</summary>
    None = 0,

    /// <summary>The whole evaluation budget was used.</summary>
    MaxEvaluations = 1,

    /// <summary>A value at least as good as <see cref="SolveOptions.Target"/> was found.</summary>
    Target = 2,

    /// <summary><see cref="SolveOptions.CancellationToken"/> was cancelled.</summary>
    Cancelled = 3,

    /// <summary>At every point the objective gave NaN or a precondition failed, so there is no answer.</summary>
    NoValidValue = 4,

    /// <summary><see cref="SolveOptions.TimeLimit"/> ran out.</summary>
    TimeLimit = 5,

    /// <summary>The best had not improved for <see cref="SolveOptions.StallEvaluations"/> evaluations.</summary>
    Stalled = 6,
}
