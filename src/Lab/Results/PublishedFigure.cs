namespace Gsa.Gen.Lab.Results;

internal enum Statistic
{
    Mean,
    Median,
    Best,
}

/// <summary>A number from a paper's table.</summary>
/// <param name="Algorithm">The contestant's name.</param>
/// <param name="Problem">The benchmark's name.</param>
/// <param name="Dimension">The benchmark's dimension.</param>
/// <param name="Statistic">What was taken over the runs.</param>
/// <param name="Figure">The number as printed.</param>
/// <param name="IsError">Whether it is of the value less the optimum, and not of the value.</param>
internal sealed record PublishedFigure(
    string Algorithm, string Problem, int Dimension, Statistic Statistic, double Figure, bool IsError)
{
    /// <summary>Half a unit of the last printed digit.</summary>
    public double Rounding { get; init; }

    /// <summary>The standard deviation over the paper's runs, if it is printed.</summary>
    public double? Deviation { get; init; }

    /// <summary>The number of the paper's runs.</summary>
    public int Runs { get; init; }

    /// <summary>Why no run can give this figure, if that is so.</summary>
    public string? Impossibility { get; init; }
}
