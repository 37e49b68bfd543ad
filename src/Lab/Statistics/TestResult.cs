namespace Gsa.Gen.Lab.Statistics;

/// <summary>The outcome of a two-sided test of two samples.</summary>
/// <param name="Score">z or t: negative where the first sample tends to be less.</param>
/// <param name="P">NaN where the test does not apply.</param>
internal readonly record struct TestResult(double Score, double P)
{
    public const double Level = 0.05;

    public static TestResult None { get; } = new(double.NaN, double.NaN);

    public static TestResult NoDifference { get; } = new(0, 1);

    /// <summary>The sign of a significant difference, else 0.</summary>
    public int Direction => P < Level ? Math.Sign(Score) : 0;
}
