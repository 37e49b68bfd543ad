namespace Gsa.Gen.Running;

/// <summary>Which constraint outputs an objective gives.</summary>
internal enum OutputsGiven
{
    None,

    /// <summary>The class's own objective gives those that it declares.</summary>
    Declared,

    /// <summary>One that takes a span of them at run time gives the declared ones, then those of the options.</summary>
    All,
}
