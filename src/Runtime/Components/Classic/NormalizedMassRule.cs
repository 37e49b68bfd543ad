using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Masses in proportion to fitness, summing to 1.</summary>
public readonly struct NormalizedMassRule : IMass
{
    /// <inheritdoc/>
    public void Weigh(Swarm swarm, Span<double> masses) => Normalize(swarm.Fitness, masses);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal static void Normalize(ReadOnlySpan<double> fitness, Span<double> masses)
    {
        double total = 0;
        foreach (double share in fitness)
        {
            total += share;
        }

        double scale = 1 / total;
        for (int agent = 0; agent < fitness.Length; agent++)
        {
            masses[agent] = fitness[agent] * scale;
        }
    }
}
