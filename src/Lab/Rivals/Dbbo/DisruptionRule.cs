using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="DisruptionAttribute"/>.</summary>
public struct DisruptionRule : ISecondPhase, IOperator, IResettable, IPersistent
{
    private AgentDistances _distances;

    /// <summary>The agent that each trial was made from.</summary>
    private int[] _owners;
    private int _count;

    /// <inheritdoc cref="DisruptionAttribute.Theta"/>
    public double Theta { get; set; }

    /// <inheritdoc cref="DisruptionAttribute.Rho"/>
    public double Rho { get; set; }

    /// <inheritdoc cref="DisruptionAttribute.Near"/>
    public double Near { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _distances ??= new AgentDistances(swarm);
        _owners ??= new int[swarm.Capacity];
        _count = 0;
    }

    /// <summary>Writes the trials already, since only they tell whether there is anything to evaluate.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool IsDue(Swarm swarm)
    {
        int best = swarm.Ranking[0];
        double threshold = Theta * (1 - swarm.Progress);
        _distances.Load();
        _count = 0;
        for (int agent = 0; agent < swarm.Count; agent++)
        {
            ReadOnlySpan<double> distances = _distances.From(agent);
            double toBest = distances[best], toNearest = toBest;
            for (int other = 0; other < distances.Length; other++)
            {
                toNearest = other != agent && distances[other] < toNearest ? distances[other] : toNearest;
            }

            if (toBest > 0 && toNearest / toBest < threshold && Disrupt(swarm, agent, toNearest, toBest))
            {
                _owners[_count++] = agent;
            }
        }

        return _count > 0;
    }

    /// <inheritdoc/>
    public readonly int Propose(Swarm swarm) => _count;

    /// <inheritdoc/>
    public readonly void Absorb(Swarm swarm, int count)
    {
        for (int trial = 0; trial < count; trial++)
        {
            if (swarm.TrialScores[trial].IsBetterThan(swarm.Scores[_owners[trial]]))
            {
                swarm.Accept(trial, _owners[trial]);
            }
        }
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("count", ref _count, 0, swarm.Capacity);
        archive.Exchange("owners", _owners.AsSpan(0, _count), 0, swarm.Capacity - 1);
    }

    /// <summary>Writes the next trial, and returns whether it differs from the agent's position.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly bool Disrupt(Swarm swarm, int agent, double toNearest, double toBest)
    {
        (double centre, double width) = toBest >= Near ? (0.0, toNearest) : (1.0, Rho);
        ReadOnlySpan<double> position = swarm.Position(agent);
        Span<double> trial = swarm.EditTrial(_count);
        for (int d = 0; d < trial.Length; d++)
        {
            trial[d] = Draws.RedrawIfOutside(swarm, d, position[d] * (centre + (width * (swarm.Random.NextDouble() - 0.5))));
        }

        return !position.SequenceEqual(trial);
    }
}
