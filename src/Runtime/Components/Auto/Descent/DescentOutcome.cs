namespace Gsa.Gen.Components.Descent;

/// <summary>How a quasi-Newton descent ended.</summary>
internal enum DescentOutcome
{
    /// <summary>Steps failed though the slopes had not vanished, as on a kink, a constraint, a plateau or noise.</summary>
    Stuck,

    /// <summary>The slopes vanished.</summary>
    SmoothMinimum,

    /// <summary>At its pace it would take very long to reach what the run has already found.</summary>
    Hopeless,
}
