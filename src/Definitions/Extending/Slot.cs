namespace Gsa.Gen;

/// <summary>A part of the algorithm. A solver has at most one component in each slot.</summary>
public enum Slot
{
    /// <summary>Where the agents begin.</summary>
    Start = 0,

    /// <summary>How strongly each agent attracts.</summary>
    Mass = 1,

    /// <summary>The constant that scales the acceleration.</summary>
    Gravity = 2,

    /// <summary>Which agents attract.</summary>
    Neighbourhood = 3,

    /// <summary>How an attractor pulls.</summary>
    Force = 4,

    /// <summary>How an acceleration becomes a step.</summary>
    Motion = 5,

    /// <summary>What happens to a coordinate that leaves the box.</summary>
    Boundary = 6,
}
