using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="FuzzyScheduleAlphaAttribute"/>.</summary>
public struct FuzzyScheduleAlphaRule : IGravity
{
    /// <inheritdoc cref="FuzzyScheduleAlphaAttribute.G0"/>
    public double G0 { get; set; }

    /// <inheritdoc cref="FuzzyScheduleAlphaAttribute.Increasing"/>
    public bool Increasing { get; set; }

    /// <inheritdoc cref="FuzzyScheduleAlphaAttribute.HighPeak"/>
    public double HighPeak { get; set; }

    /// <inheritdoc cref="FuzzyScheduleAlphaAttribute.UpperEnd"/>
    public double UpperEnd { get; set; }

    /// <inheritdoc cref="FuzzyScheduleAlphaAttribute.Points"/>
    public int Points { get; set; }

    /// <inheritdoc/>
    public readonly void Assign(Swarm swarm, Span<double> constants)
    {
        Grades time = Grades.Of(Increasing ? swarm.Progress : 1 - swarm.Progress);
        Decay.Assign(swarm, constants, G0, HighPeak * time.Centroid(UpperEnd / HighPeak, Points));
    }
}
