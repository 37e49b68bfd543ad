using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="FuzzyFeedbackAlphaAttribute"/>.</summary>
public struct FuzzyFeedbackAlphaRule : IGravity, IResettable, IScheduled, IPersistent
{
    /// <summary>α, on a scale from 0 at the low peak to 1 at the high one.</summary>
    private double _level;
    private double _mean;
    private bool _hasMean;

    /// <inheritdoc cref="FuzzyFeedbackAlphaAttribute.G0"/>
    public double G0 { get; set; }

    /// <inheritdoc cref="FuzzyFeedbackAlphaAttribute.LowAlpha"/>
    public double LowAlpha { get; set; }

    /// <inheritdoc cref="FuzzyFeedbackAlphaAttribute.HighAlpha"/>
    public double HighAlpha { get; set; }

    /// <inheritdoc cref="FuzzyFeedbackAlphaAttribute.Points"/>
    public int Points { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => (_level, _hasMean) = (0.5, false);

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        double mean = MeanValue(swarm);
        double stuck = Grades.Of(_hasMean ? Advance(_mean, mean) : 1).Low;
        Grades time = Grades.Of(swarm.Progress), diversity = Grades.Of(Diversity(swarm)), previous = Grades.Of(_level);
        double collapsed = Math.Min(Math.Min(diversity.Low, stuck), Math.Min(1 - time.High, 1 - previous.Low));
        double scattered = Math.Min(Math.Min(diversity.High, stuck), Math.Min(1 - time.Low, 1 - previous.High));
        _level = new Grades(Math.Max(time.Low, collapsed), time.Medium, Math.Max(time.High, scattered)).Centroid(1, Points);
        (_mean, _hasMean) = (mean, true);
    }

    /// <inheritdoc/>
    public readonly void Assign(Swarm swarm, Span<double> constants) =>
        Decay.Assign(swarm, constants, G0, LowAlpha + (_level * (HighAlpha - LowAlpha)));

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("level", ref _level);
        archive.Exchange("mean", ref _mean);
        archive.Exchange("has-mean", ref _hasMean);
    }

    /// <summary>The relative fall of the mean, within [0, 1]. Written so that NaN counts as no fall.</summary>
    private static double Advance(double before, double now) => now < before ? Math.Min(1, (before - now) / Math.Abs(now)) : 0;

    /// <summary>Over the agents that have a finite value; NaN if none has.</summary>
    private static double MeanValue(Swarm swarm)
    {
        double sum = 0, count = 0;
        foreach (Score score in swarm.Scores)
        {
            if (double.IsFinite(score.Value) && double.IsFinite(score.Violation))
            {
                (sum, count) = (sum + score.Value, count + 1);
            }
        }

        return sum / count;
    }

    /// <summary>Where the mean distance to the best agent lies, between the least (0) and the greatest (1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Diversity(Swarm swarm)
    {
        ReadOnlySpan<double> best = swarm.Position(swarm.Ranking[0]);
        double least = double.PositiveInfinity, greatest = 0, sum = 0;
        foreach (int agent in swarm.Ranking[1..])
        {
            ReadOnlySpan<double> position = swarm.Position(agent);
            double square = 0;
            for (int d = 0; d < best.Length; d++)
            {
                square += (position[d] - best[d]) * (position[d] - best[d]);
            }

            double distance = Math.Sqrt(square);
            (least, greatest, sum) = (Math.Min(least, distance), Math.Max(greatest, distance), sum + distance);
        }

        return greatest > least ? ((sum / (swarm.Count - 1)) - least) / (greatest - least) : 0;
    }
}
