using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="GeneticRenewalAttribute"/>.</summary>
public struct GeneticRenewalRule : IDiversity, IResettable, IScheduled, IPersistent
{
    private int _stagnantIterations;
    private Score _best;
    private bool _hasBest;

    /// <inheritdoc cref="GeneticRenewalAttribute.Stagnation"/>
    public int Stagnation { get; set; }

    /// <inheritdoc cref="GeneticRenewalAttribute.Crossover"/>
    public double Crossover { get; set; }

    /// <inheritdoc cref="GeneticRenewalAttribute.Mutation"/>
    public double Mutation { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => (_stagnantIterations, _hasBest) = (0, false);

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        bool isStagnant = _hasBest && !swarm.BestScore.IsBetterThan(_best);
        _stagnantIterations = isStagnant ? (_stagnantIterations % Stagnation) + 1 : 0;
        (_best, _hasBest) = (swarm.BestScore, true);
    }

    /// <inheritdoc/>
    public readonly void Diversify(Swarm swarm, AgentRange agents)
    {
        if (_stagnantIterations < Stagnation)
        {
            return;
        }

        for (int agent = agents.First; agent < agents.End; agent++)
        {
            swarm.Position(Roulette(swarm)).CopyTo(swarm.EditTrial(agent));
        }

        for (int agent = agents.First; agent + 1 < agents.End; agent += 2)
        {
            if (swarm.Random.NextDouble() < Crossover)
            {
                Blend(swarm.EditTrial(agent), swarm.EditTrial(agent + 1), swarm.Random.NextDouble());
            }
        }

        for (int agent = agents.First; agent < agents.End; agent++)
        {
            Draws.Mutate(swarm, swarm.EditTrial(agent), Mutation);
            for (int d = 0; d < swarm.Dimension; d++)
            {
                swarm.Velocity(agent, d) = 0;
            }
        }

        if (agents.Contains(0))
        {
            swarm.Best.CopyTo(swarm.EditTrial(0));
        }
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("stagnant-iterations", ref _stagnantIterations, 0, Stagnation);
        archive.Exchange("best", ref _best);
        archive.Exchange("has-best", ref _hasBest);
    }

    /// <summary>Fitness is in proportion to GSA's masses, and is also there when no force is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Roulette(Swarm swarm)
    {
        ReadOnlySpan<double> fitness = swarm.Fitness;
        double total = 0;
        foreach (double share in fitness)
        {
            total += share;
        }

        double ticket = swarm.Random.NextDouble() * total;
        int agent = 0;
        for (double reached = fitness[0]; reached <= ticket && agent + 1 < fitness.Length; reached += fitness[agent])
        {
            agent++;
        }

        return agent;
    }

    private static void Blend(Span<double> x, Span<double> y, double share)
    {
        for (int d = 0; d < x.Length; d++)
        {
            (x[d], y[d]) = ((share * x[d]) + ((1 - share) * y[d]), (share * y[d]) + ((1 - share) * x[d]));
        }
    }
}
