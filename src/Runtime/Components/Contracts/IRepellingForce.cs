namespace Gsa.Gen.Components;

/// <summary>A force that repels, instead of attracting, along any coordinate where the offset reaches a radius.</summary>
public interface IRepellingForce : IForce
{
    /// <summary>The radius along coordinate <paramref name="d"/>, asked before each move that uses the force.</summary>
    double Radius(Swarm swarm, int d);
}
