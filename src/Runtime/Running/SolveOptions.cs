namespace Gsa.Gen;

/// <summary>What may differ from one solve to the next. Everything is optional.</summary>
public readonly struct SolveOptions
{
    /// <summary>Makes the run repeatable. When absent a fresh seed is drawn, and the result reports it.</summary>
    public long? Seed { get; init; }

    /// <summary>
    /// The number of points to evaluate, never exceeded. Schedules are spread over it, so a small budget gives a
    /// complete, coarser search. When absent: 10,000 per dimension and at most 1,000,000, or as many as fit in the
    /// <see cref="TimeLimit"/> if there is one; and under <c>[Auto]</c>, no more than there are settings of whole numbers.
    /// </summary>
    public long? MaxEvaluations { get; init; }

    /// <summary>Stops the run at the end of the batch in which a value at least this good is found.</summary>
    public double? Target { get; init; }

    /// <summary>Stops the run before its next evaluation. The solve returns the best so far and does not throw.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>
    /// Stops the run before the first evaluation after this much time has passed since it started. Without
    /// <see cref="MaxEvaluations"/>, schedules are spread over this time.
    /// </summary>
    public TimeSpan? TimeLimit { get; init; }

    /// <summary>Stops the run at the end of a batch once this many evaluations have not improved on the best.</summary>
    public long? StallEvaluations { get; init; }

    /// <summary>
    /// The most evaluations under way at once, or −1 for one per core; 1 when absent. Above 1, the objective and the
    /// constraints must be safe on several threads. The result does not depend on it.
    /// </summary>
    public int? MaxDegreeOfParallelism { get; init; }

    /// <summary>
    /// How many points you can evaluate at once, on threads, machines or a device. <c>[Auto]</c> fills its batches to
    /// multiples of it, and <c>Ask</c> hands out no more at a time. Like the seed, it decides the search's path.
    /// </summary>
    public int? BatchSize { get; init; }

    /// <summary>Called after each iteration, for progress and history.</summary>
    public Action<SolveProgress>? Observer { get; init; }

    /// <summary>The least value of each coordinate. Replaces the declared lower bounds.</summary>
    public Coordinates Lower { get; init; }

    /// <summary>The greatest value of each coordinate. Replaces the declared upper bounds.</summary>
    public Coordinates Upper { get; init; }

    /// <summary>A point inside the bounds that is evaluated first, exactly as given. <c>[Auto]</c> descends from it.</summary>
    public Coordinates InitialGuess { get; init; }

    /// <summary>Seeks the greatest value of an objective passed at run time, instead of the least.</summary>
    public bool Maximize { get; init; }

    /// <summary>Constraints besides the declared ones: functions, and the outputs of a run-time objective.</summary>
    public IReadOnlyList<RuntimeConstraint>? Constraints { get; init; }
}
