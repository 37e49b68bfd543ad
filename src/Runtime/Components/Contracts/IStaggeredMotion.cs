namespace Gsa.Gen.Components;

/// <summary>A motion that moves and evaluates a few agents at a time, so that later ones see what earlier ones found.</summary>
public interface IStaggeredMotion : IMotion
{
    /// <summary>The agents in each batch. It is rounded up to a multiple of 8, the widest vector.</summary>
    int AgentsPerBatch { get; }
}
