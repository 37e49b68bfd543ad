namespace Gsa.Gen;

/// <summary>What may differ from one solve to the next. Everything is optional.</summary>
public readonly struct SolveOptions
{
    /// <summary>Makes the run repeatable. When absent a fresh seed is drawn, and the result reports it.</summary>
    public long? Seed { get; init; }

    /// <summary>
    /// The number of points to evaluate, never exceeded. Schedules are spread over it, so a small budget gives a
    /// complete, coarser search. When absent: 10,000 per dimension, and at most 1,000,000.
    /// </summary>
    public long? MaxEvaluations { get; init; }

    /// <summary>Stops the run at the end of the batch in which a value at least this good is found.</summary>
    public double? Target { get; init; }

    /// <summary>Stops the run before its next evaluation. The solve returns the best so far and does not throw.</summary>
    public CancellationToken CancellationToken { get; init; }

    /// <summary>The least value of each coordinate. Replaces the declared lower bounds.</summary>
    public Coordinates Lower { get; init; }

    /// <summary>The greatest value of each coordinate. Replaces the declared upper bounds.</summary>
    public Coordinates Upper { get; init; }

    /// <summary>A point inside the bounds that is evaluated first, exactly as given, and joins the swarm.</summary>
    public Coordinates InitialGuess { get; init; }

    /// <summary>Seeks the greatest value of an objective passed at run time, instead of the least.</summary>
    public bool Maximize { get; init; }

    /// <summary>Constraints that must hold besides the declared ones.</summary>
    public IReadOnlyList<RuntimeConstraint>? Constraints { get; init; }
}
