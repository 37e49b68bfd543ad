using System.ComponentModel;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: what is declared about a coordinate.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct Variable
{
    /// <summary>The declared lower bound, if any.</summary>
    public double? Lower { get; init; }

    /// <summary>The declared upper bound, if any.</summary>
    public double? Upper { get; init; }
}
