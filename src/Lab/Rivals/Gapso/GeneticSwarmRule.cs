using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Rivals;

/// <summary>The logic of <see cref="GeneticSwarmAttribute"/>.</summary>
public struct GeneticSwarmRule : IOperator, IResettable, IPersistent
{
    /// <summary>The ranking from before the better half moved, which also decides who is in the worse half.</summary>
    private int[] _ranking;
    private int _ranked;
    private bool _isWorseHalfNext;
    private double[] _noise;

    /// <inheritdoc cref="GeneticSwarmAttribute.Crossover"/>
    public double Crossover { get; set; }

    /// <inheritdoc cref="GeneticSwarmAttribute.Mutation"/>
    public double Mutation { get; set; }

    /// <inheritdoc cref="GeneticSwarmAttribute.Inertia"/>
    public double Inertia { get; set; }

    /// <inheritdoc cref="GeneticSwarmAttribute.InertiaSpread"/>
    public double InertiaSpread { get; set; }

    /// <inheritdoc cref="GeneticSwarmAttribute.Cognitive"/>
    public double Cognitive { get; set; }

    /// <inheritdoc cref="GeneticSwarmAttribute.Social"/>
    public double Social { get; set; }

    /// <inheritdoc cref="GeneticSwarmAttribute.SpeedShare"/>
    public double SpeedShare { get; set; }

    private readonly ReadOnlySpan<int> Half => _ranking.AsSpan(_isWorseHalfNext ? (_ranked / 2).._ranked : ..(_ranked / 2));

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _ranking ??= new int[swarm.Capacity];
        _noise ??= new double[swarm.Dimension];
        (_ranked, _isWorseHalfNext) = (0, false);
    }

    /// <inheritdoc/>
    public int Propose(Swarm swarm)
    {
        // Shrinking renumbers the agents, so the halves are then drawn up again.
        if (!_isWorseHalfNext || _ranked != swarm.Count)
        {
            swarm.Ranking.CopyTo(_ranking);
            _ranked = swarm.Count;
        }

        ReadOnlySpan<int> half = Half;
        for (int k = 0; k < half.Length; k++)
        {
            if (_isWorseHalfNext)
            {
                Fly(swarm, half[k], swarm.EditTrial(k));
            }
            else
            {
                Breed(swarm, half[k], half[(k + 1) % half.Length], swarm.EditTrial(k));
            }
        }

        return half.Length;
    }

    /// <inheritdoc/>
    public void Absorb(Swarm swarm, int count)
    {
        ReadOnlySpan<int> half = Half;
        for (int k = 0; k < count; k++)
        {
            swarm.Accept(k, half[k]);
        }

        _isWorseHalfNext = !_isWorseHalfNext;
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("ranked", ref _ranked, 0, swarm.Capacity);
        archive.Exchange("ranking", _ranking.AsSpan(0, _ranked), 0, swarm.Capacity - 1);
        archive.Exchange("is-worse-half-next", ref _isWorseHalfNext);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void Breed(Swarm swarm, int agent, int mate, Span<double> child)
    {
        ReadOnlySpan<double> own = swarm.Position(agent), other = swarm.Position(mate);
        double share = swarm.Random.NextDouble() < Crossover ? swarm.Random.NextDouble() : 1;
        for (int d = 0; d < child.Length; d++)
        {
            child[d] = (share * own[d]) + ((1 - share) * other[d]);
        }

        if (swarm.Random.NextDouble() < Mutation)
        {
            Draws.FillNormal(swarm.Random, _noise);
            for (int d = 0; d < child.Length; d++)
            {
                child[d] += swarm.Random.NextDouble() * _noise[d];
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private readonly void Fly(Swarm swarm, int agent, Span<double> next)
    {
        SwarmRandom random = swarm.Random;
        ReadOnlySpan<double> x = swarm.Position(agent), own = swarm.PersonalBest(agent), best = swarm.Best;
        double inertia = Inertia + (InertiaSpread * random.NextDouble());
        for (int d = 0; d < next.Length; d++)
        {
            ref double velocity = ref swarm.Velocity(agent, d);
            double limit = SpeedShare * (swarm.Upper[d] - swarm.Lower[d]);
            double unlimited = (inertia * velocity)
                + (Cognitive * random.NextDouble() * (own[d] - x[d]))
                + (Social * random.NextDouble() * (best[d] - x[d]));
            velocity = Math.Clamp(unlimited, -limit, limit);
            next[d] = x[d] + velocity;
        }
    }
}
