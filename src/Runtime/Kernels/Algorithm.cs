using System.ComponentModel;
using Gsa.Gen.Components;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: the base of the class that joins one combination of components into an iteration.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Algorithm
{
    private readonly double[] _constants;

    /// <summary>Allocates the swarm.</summary>
    protected Algorithm(int dimension, int agents, bool keepsPersonalBests = false)
    {
        if (Lanes.Count > Lanes.Widest)
        {
            throw new PlatformNotSupportedException($"Vectors of more than {Lanes.Widest} doubles are not supported.");
        }

        Swarm = new Swarm(dimension, agents, keepsPersonalBests);
        _constants = new double[Lanes.Pad(agents)];
        Block = new Block(Swarm, _constants);
    }

    /// <summary>The part of the iteration that the next batch belongs to.</summary>
    protected Stage Stage { get; set; }

    /// <summary>The first agent that has not moved in this iteration.</summary>
    protected int NextAgent { get; set; }

    /// <summary>The state that the components share.</summary>
    protected internal Swarm Swarm { get; }

    /// <summary>The agents that the kernels are working on.</summary>
    protected Block Block { get; }

    /// <summary>The whole swarm.</summary>
    protected AgentRange AllAgents => new(0, Swarm.Count);

    /// <summary>Where the Mass slot writes.</summary>
    protected Span<double> Masses => Swarm.MassOfAgent.AsSpan(0, Swarm.Count);

    /// <summary>Where the Gravity slot writes.</summary>
    protected Span<double> GravitationalConstants => _constants.AsSpan(0, Swarm.Count);

    internal void Rewind() => (Stage, NextAgent) = (Stage.Place, 0);

    internal AgentRange ProposeBatch() => Propose();

    internal bool AbsorbBatch(AgentRange agents) => Absorb(agents);

    /// <summary>Writes the next batch of trial points, and returns the agents that they belong to.</summary>
    protected abstract AgentRange Propose();

    /// <summary>Takes in the evaluated batch, and returns whether it ended an iteration.</summary>
    protected abstract bool Absorb(AgentRange agents);

    /// <summary>Empties the swarm, ready for the Start slot.</summary>
    protected void ResetSwarm() => Swarm.Reset(Swarm.Capacity);

    /// <summary>The next few agents to move, in whole vectors of any width.</summary>
    protected AgentRange NextAgents(int count) =>
        new(NextAgent, Math.Min(Lanes.Pad(Math.Clamp(count, 1, Swarm.Count)), Swarm.Count - NextAgent));

    /// <summary>Puts a new swarm at its first evaluated points.</summary>
    protected void SettleSwarm() => Swarm.Settle();

    /// <summary>Moves the agents to their evaluated trials.</summary>
    protected void AcceptTrials(AgentRange agents) => Swarm.AcceptTrials(agents);
}
