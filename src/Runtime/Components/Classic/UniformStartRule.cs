using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Spreads the agents uniformly over the box, at rest.</summary>
public readonly struct UniformStartRule : IStart
{
    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Place(Swarm swarm)
    {
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            swarm.DrawTrial(agent);
        }
    }
}
