namespace Gsa.Gen.Generators.Reading;

/// <summary>The largest solvers that are generated.</summary>
internal static class Limits
{
    /// <summary>A result holds its position inline, and is passed on the stack.</summary>
    public const int Dimension = 4096;

    /// <summary>Ranking takes quadratic time.</summary>
    public const int Agents = 10_000;

    /// <summary>Every agent has a row of them.</summary>
    public const int ConstraintValues = 100_000;

    /// <summary>Beyond this many steps from 0, doubles could not tell neighbours apart.</summary>
    public const double Steps = 1e14;

    /// <summary>Squared distances must not overflow.</summary>
    public const double Bound = 1e150;
}
