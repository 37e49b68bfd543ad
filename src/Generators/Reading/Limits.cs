namespace Gsa.Gen.Generators.Reading;

/// <summary>The largest solvers that are generated.</summary>
internal static class Limits
{
    /// <summary>A result holds its position inline, and is passed on the stack.</summary>
    public const int Dimension = 4096;

    /// <summary>Ranking takes quadratic time.</summary>
    public const int Agents = 10_000;

    /// <summary>Squared distances must not overflow.</summary>
    public const double Bound = 1e150;
}
