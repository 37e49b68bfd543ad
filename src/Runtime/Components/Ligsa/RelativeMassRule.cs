namespace Gsa.Gen.Components.Rules;

/// <summary>Masses equal to fitness, so the heaviest is 1.</summary>
public readonly struct RelativeMassRule : IMass
{
    /// <inheritdoc/>
    public void Weigh(Swarm swarm, Span<double> masses) => swarm.Fitness.CopyTo(masses);
}
