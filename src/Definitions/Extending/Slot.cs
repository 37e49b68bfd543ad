namespace Gsa.Gen;

/// <summary>A part of the algorithm. A solver has at most one component in each slot.</summary>
#if GENERATOR
internal enum Slot
#else
public enum Slot
#endif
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

    /// <summary>An extra move within an iteration. It may be empty.</summary>
    SecondPhase = 7,

    /// <summary>A cap on velocity. It may be empty.</summary>
    SpeedLimit = 8,

    /// <summary>A last change to points before they are evaluated. It may be empty.</summary>
    Diversity = 9,

    /// <summary>What drives a parameter of another component. It may be empty.</summary>
    Tuner = 10,

    /// <summary>Which trials join the swarm. When it is empty, every agent moves.</summary>
    Selection = 11,

    /// <summary>How many agents there are. When it is empty, their number is fixed.</summary>
    SwarmSize = 12,

    /// <summary>When to place a new swarm. It may be empty.</summary>
    Restart = 13,

    /// <summary>A local search that takes over for a while. It may be empty.</summary>
    Finish = 14,

    /// <summary>How much constraint violation the swarm overlooks. When it is empty, none.</summary>
    Slack = 15,
}
