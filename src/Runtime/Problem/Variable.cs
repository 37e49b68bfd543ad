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

    /// <summary>Whether it is searched by magnitude.</summary>
    public bool Log { get; init; }

    /// <summary>The distance between its values, which are counted from <see cref="Lower"/>; null if it has none.</summary>
    public double? Step { get; init; }

    /// <summary>Whether it takes whole numbers only.</summary>
    public bool IsWhole { get; init; }

    /// <summary>Whether it numbers the values of a <c>bool</c> or enum, so that its bounds can only be narrowed.</summary>
    public bool IsChoice { get; init; }
}
