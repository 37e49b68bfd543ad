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

    internal void Rewind(long budget)
    {
        (Stage, NextAgent) = (Stage.Place, 0);
        (Swarm.Budget, Swarm.EvaluationsLeft, Swarm.Evaluations, Swarm.Restarts) = (budget, budget, 0, 0);
    }

    internal AgentRange ProposeBatch() => Propose();

    internal bool AbsorbBatch(AgentRange agents) => Absorb(agents);

    /// <summary>Writes the next batch of trial points, and returns the agents that they belong to.</summary>
    protected abstract AgentRange Propose();

    /// <summary>Takes in the evaluated batch, and returns whether it ended an iteration.</summary>
    protected abstract bool Absorb(AgentRange agents);

    /// <summary>Sets the budget of the swarm about to be placed.</summary>
    protected void Allow(double evaluations) => Swarm.Budget = evaluations >= 1 ? Math.Min(evaluations, Swarm.EvaluationsLeft) : 1;

    /// <summary>Empties the swarm, ready for the Start slot.</summary>
    protected void ResetSwarm(int agents) => Swarm.Reset(Math.Min(agents, Swarm.Capacity));

    /// <summary>Drops the worst agents, down to this many.</summary>
    protected void ShrinkSwarm(int agents) => Swarm.ShrinkTo(agents);

    /// <summary>Has the swarm overlook violations up to this size.</summary>
    protected void SetSlack(double slack) => Swarm.SetSlack(slack);

    /// <summary>The first trials, as many as the finish wrote.</summary>
    protected AgentRange FirstTrials(int count) => count >= 1 && count <= Swarm.Capacity
        ? new AgentRange(0, count)
        : throw new InvalidOperationException($"The finish proposed {count} points; it must propose from 1 to {Swarm.Capacity}.");

    /// <summary>Gives up this swarm, so that a new one is placed next.</summary>
    protected void Restart()
    {
        Stage = Stage.Place;
        (Swarm.Evaluations, Swarm.Restarts) = (0, Swarm.Restarts + 1);
    }

    /// <summary>The next few agents to move, in whole vectors of any width.</summary>
    protected AgentRange NextAgents(int count) =>
        new(NextAgent, Math.Min(Lanes.Pad(Math.Clamp(count, 1, Swarm.Count)), Swarm.Count - NextAgent));

    /// <summary>Puts a new swarm at its first evaluated points.</summary>
    protected void SettleSwarm() => Swarm.Settle();

    /// <summary>Moves the agents to their evaluated trials.</summary>
    protected void AcceptTrials(AgentRange agents) => Swarm.AcceptTrials(agents);
}
