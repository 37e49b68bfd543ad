namespace Gsa.Gen.Components.Rules;

/// <summary>Spreads the agents uniformly over the box, with uniform velocities.</summary>
public struct RandomVelocityStartRule : IStart
{
    /// <summary>The greatest speed along a coordinate, as a share of the box's width.</summary>
    public double Share { get; set; }

    /// <inheritdoc/>
    public readonly void Place(Swarm swarm)
    {
        default(UniformStartRule).Place(swarm);
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            for (int d = 0; d < swarm.Dimension; d++)
            {
                swarm.Velocity(agent, d) = ((2 * swarm.Random.NextDouble()) - 1) * Share * (swarm.Upper[d] - swarm.Lower[d]);
            }
        }
    }
}
