namespace Gsa.Gen.Components;

/// <summary>The rule of the Slack slot, which lets the swarm treat small violations as none. Results never do.</summary>
public interface ISlack
{
    /// <summary>The total violation to overlook in the coming iteration.</summary>
    double Choose(Swarm swarm);
}
