namespace Gsa.Gen.Components.Finish;

/// <summary>How a descent ended.</summary>
internal enum DescentOutcome
{
    /// <summary>Steps failed though the slopes had not vanished, as on a kink, a wall, a plateau or noise.</summary>
    Stuck,

    /// <summary>The slopes vanished.</summary>
    SmoothMinimum,

    /// <summary>At its pace it would take very long to reach what the run has already found.</summary>
    Hopeless,

    /// <summary>It was closing in on the value that the run has already found.</summary>
    Repeated,
}
