using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Statistics;

namespace Gsa.Gen.Lab.Reporting;

/// <summary>How our result stands to a published one.</summary>
internal enum Agreement
{
    Matches,
    Better,
    Worse,
    Impossible,
}

/// <summary>A published figure, and the same statistic of our runs: an error if the figure is one, else a value.</summary>
internal sealed record Verdict(PublishedFigure Published, double Ours, Agreement Agreement);

/// <summary>Judges our runs by a paper's figures.</summary>
internal static class Verdicts
{
    public const string Rule = "A result matches if it is within the printed rounding, plus 1e-15 of the optimum; or its error "
        + "is within a factor of 2 of the paper's (100 where both are below 1e-8, and any such error matches a printed error "
        + "of 0); or, for a mean, it is within two standard errors by the paper's own deviation. Otherwise ours is better or "
        + "worse. No run can give a figure marked impossible.";

    private const double Factor = 2;
    private const double Converged = 1e-8;
    private const double ConvergedFactor = 100;
    private const double StandardErrors = 2;

    // A few units in the last place: what adding and subtracting an optimum can cost.
    private const double Resolution = 1e-15;

    /// <summary>In the figures' order. One without runs, or of an error where the runs have none, gets no verdict.</summary>
    public static IReadOnlyList<Verdict> Of(StudyResults results)
    {
        var runs = results.Runs.ToLookup(run => (run.Algorithm, run.Problem));
        return [.. results.Published
            .Select(figure => Judge(figure, [.. runs[(figure.Algorithm, figure.Problem)]
                .Where(run => (run.Dimension ?? figure.Dimension) == figure.Dimension)]))
            .OfType<Verdict>()];
    }

    private static Verdict? Judge(PublishedFigure figure, RunResult[] runs)
    {
        // The run nearest the optimum gives it with the least rounding.
        double optimum = runs.Where(run => double.IsFinite(run.Value - run.Error ?? double.NaN))
            .OrderBy(run => Math.Abs(run.Error!.Value)).Select(run => run.Value - run.Error).FirstOrDefault() ?? double.NaN;
        if (runs.Length == 0 || (figure.IsError && double.IsNaN(optimum) && runs.Any(run => double.IsFinite(run.Value))))
        {
            return null;
        }

        // From here on less is better. An invalid run counts as infinitely bad: leaving it out would flatter us.
        int sign = runs[0].Maximize ? -1 : 1;
        var costs = new Sample(runs.Select(run => !Entry.IsValid(run)
            ? double.PositiveInfinity
            : sign * (figure.IsError ? run.Error ?? run.Value - optimum : run.Value)));
        double ours = figure.Statistic switch
        {
            Statistic.Mean => costs.Mean,
            Statistic.Median => costs.Median,
            _ => costs.Least,
        };
        double theirs = sign * figure.Figure, offset = figure.IsError ? 0 : sign * optimum;
        double noise = Resolution * double.MaxNumber(Math.Abs(theirs), Math.Abs(optimum));
        bool matches = Math.Abs(ours - theirs) <= Math.Max(figure.Rounding + noise, SamplingError(figure, runs.Length))
            || ErrorsAgree(ours - offset, theirs - offset);
        return new(figure, sign * ours, figure.Impossibility is not null ? Agreement.Impossible
            : matches ? Agreement.Matches
            : ours < theirs ? Agreement.Better : Agreement.Worse);
    }

    // Both are NaN where the optimum is unknown, and then they never agree.
    private static bool ErrorsAgree(double ours, double theirs)
    {
        bool converged = Math.Abs(ours) < Converged && Math.Abs(theirs) < Converged;
        double factor = converged ? ConvergedFactor : Factor;
        return (converged && theirs == 0) || (ours <= factor * theirs && theirs <= factor * ours);
    }

    // Only the paper's deviation counts. With ours, three wildly scattered runs would match anything.
    private static double SamplingError(PublishedFigure figure, int runs) =>
        figure is { Statistic: Statistic.Mean, Deviation: > 0 and var deviation }
            ? StandardErrors * deviation * Math.Sqrt((1.0 / runs) + (figure.Runs > 0 ? 1.0 / figure.Runs : 0))
            : 0;
}
