using System.ComponentModel;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: the parts of an iteration that evaluate points.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public enum Stage
{
    /// <summary>The Start slot places a new swarm.</summary>
    Place = 0,

    /// <summary>The Motion slot moves the agents.</summary>
    Move = 1,

    /// <summary>The SecondPhase slot moves them again.</summary>
    SecondPhase = 2,

    /// <summary>The Finish slot searches on its own.</summary>
    Finish = 3,
}
