using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;
using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components;

/// <summary>
/// The state of a search, as components see it. A move gives each agent a trial point; once the trials are evaluated
/// they become the agents' positions.
/// </summary>
public sealed class Swarm
{
    private readonly Ranker _ranker;
    private readonly int[] _ranking;
    private readonly double[] _fitness;
    private bool _isRanked;
    private bool _isScaled;
    private bool _hasEditedTrials;

    internal Swarm(int dimension, int capacity, bool keepsPersonalBests)
    {
        Dimension = dimension;
        Capacity = capacity;
        LowerBounds = new double[dimension];
        UpperBounds = new double[dimension];
        BestRow = new double[dimension];
        Current = new PointTable(capacity, dimension);
        Trials = new PointTable(capacity, dimension);
        PersonalBests = keepsPersonalBests ? new PointTable(capacity, dimension) : null;
        Velocities = new VectorBuffer(Lanes.Blocks(capacity) * dimension);
        Streams = new AgentStreams(capacity);
        MassOfAgent = new double[capacity];
        _ranker = new Ranker(capacity);
        _ranking = new int[capacity];
        _fitness = new double[capacity];
    }

    /// <summary>The number of coordinates.</summary>
    public int Dimension { get; }

    /// <summary>The most agents that this solver ever has; a component sizes its arrays by it.</summary>
    public int Capacity { get; }

    /// <summary>The number of agents.</summary>
    public int Count { get; private set; }

    /// <summary>The share of the budget that is used, from 0 to 1: the papers' t / T.</summary>
    public double Progress { get; internal set; }

    /// <summary>The number of points evaluated so far.</summary>
    public long Evaluations { get; internal set; }

    /// <summary>The lower bound of each coordinate.</summary>
    public ReadOnlySpan<double> Lower => LowerBounds;

    /// <summary>The upper bound of each coordinate.</summary>
    public ReadOnlySpan<double> Upper => UpperBounds;

    /// <summary>The random stream for scalar code.</summary>
    public SwarmRandom Random { get; } = new();

    /// <summary>The score of each agent's position.</summary>
    public ReadOnlySpan<Score> Scores => Current.Scores.AsSpan(0, Count);

    /// <summary>The score of each agent's trial, once it is evaluated.</summary>
    public ReadOnlySpan<Score> TrialScores => Trials.Scores.AsSpan(0, Count);

    /// <summary>The score of each agent's own best position. The rule must declare that it uses personal bests.</summary>
    public ReadOnlySpan<Score> PersonalBestScores => (PersonalBests ?? throw NoPersonalBests()).Scores.AsSpan(0, Count);

    /// <summary>The mass of each agent, as the Mass slot last gave it.</summary>
    public ReadOnlySpan<double> Masses => MassOfAgent.AsSpan(0, Count);

    /// <summary>The best position that any agent has found.</summary>
    public ReadOnlySpan<double> Best => BestRow;

    /// <summary>The score of <see cref="Best"/>.</summary>
    public Score BestScore { get; private set; }

    /// <summary>The agents from best to worst. Of equal agents, the lower index comes first.</summary>
    public ReadOnlySpan<int> Ranking
    {
        get
        {
            if (!_isRanked)
            {
                _ranker.Rank(Scores, _ranking);
                _isRanked = true;
            }

            return _ranking.AsSpan(0, Count);
        }
    }

    /// <summary>
    /// (worst − value) / (worst − best) for each agent, and 1 for all when they are equal. It lies in [0, 1] and is
    /// positive for some agent, also with infinite values, NaN or violated constraints.
    /// </summary>
    public ReadOnlySpan<double> Fitness
    {
        get
        {
            if (!_isScaled)
            {
                FitnessScale.Apply(Scores, _fitness);
                _isScaled = true;
            }

            return _fitness.AsSpan(0, Count);
        }
    }

    internal double[] LowerBounds { get; }

    internal double[] UpperBounds { get; }

    internal double[] BestRow { get; }

    internal double[] MassOfAgent { get; }

    internal PointTable Current { get; }

    internal PointTable Trials { get; }

    internal PointTable? PersonalBests { get; }

    /// <summary>Block after block, a vector per coordinate.</summary>
    internal VectorBuffer Velocities { get; }

    internal AgentStreams Streams { get; }

    /// <summary>Where an agent is.</summary>
    public ReadOnlySpan<double> Position(int agent) => Current.Row(agent);

    /// <summary>An agent's own best position. The rule must declare that it uses personal bests.</summary>
    public ReadOnlySpan<double> PersonalBest(int agent) => (PersonalBests ?? throw NoPersonalBests()).Row(agent);

    /// <summary>An agent's velocity along one coordinate, to be read or written.</summary>
    public ref double Velocity(int agent, int d)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)d, (uint)Dimension, nameof(d));
        return ref Velocities.Scalars[(((agent / Lanes.Count * Dimension) + d) * Lanes.Count) + (agent % Lanes.Count)];
    }

    /// <summary>An agent's trial point.</summary>
    public ReadOnlySpan<double> Trial(int agent) => Trials.Row(agent);

    /// <summary>An agent's trial point, to be written. It is clamped to the box before it is evaluated.</summary>
    public Span<double> EditTrial(int agent)
    {
        _hasEditedTrials = true;
        return Trials.Row(agent);
    }

    /// <summary>Draws an agent's trial point uniformly from the box.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void DrawTrial(int agent)
    {
        Span<double> trial = EditTrial(agent);
        for (int d = 0; d < trial.Length; d++)
        {
            trial[d] = LowerBounds[d] + (Random.NextDouble() * (UpperBounds[d] - LowerBounds[d]));
        }
    }

    internal static InvalidOperationException NoPersonalBests() =>
        new("Personal bests are not kept. Add Traits = RuleTraits.UsesPersonalBests to the component's [Rule].");

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal int CheckAttractor(int agent) => (uint)agent < (uint)Count ? agent : throw NoSuchAttractor(agent);

    /// <summary>Forgets everything, ready for a new swarm to be placed.</summary>
    internal void Reset(int count)
    {
        Count = count;
        BestScore = Score.Invalid;
        Velocities.Span.Clear();
        Streams.Seed(Random, count);
        LowerBounds.CopyTo(BestRow, 0);

        // Padding lanes are computed and dropped; inside the box they keep to the kernels' fast paths.
        for (int padding = count; padding < Lanes.Pad(count); padding++)
        {
            Span<double> row = Current.Row(padding);
            for (int d = 0; d < row.Length; d++)
            {
                row[d] = (LowerBounds[d] + UpperBounds[d]) / 2;
            }
        }
    }

    /// <summary>Keeps the promise that objectives only see points in the box, whatever a component wrote.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    internal void ConfineEditedTrials(AgentRange agents)
    {
        for (int agent = agents.First; _hasEditedTrials && agent < agents.End; agent++)
        {
            Span<double> trial = Trials.Row(agent);
            for (int d = 0; d < trial.Length; d++)
            {
                double x = trial[d];
                trial[d] = x > UpperBounds[d] ? UpperBounds[d] : x >= LowerBounds[d] ? x : LowerBounds[d];
            }
        }

        _hasEditedTrials = false;
    }

    internal void OfferAsBest(int trial)
    {
        if (Trials.Scores[trial].IsBetterThan(BestScore))
        {
            BestScore = Trials.Scores[trial];
            Trials.Row(trial).CopyTo(BestRow);
        }
    }

    /// <summary>Makes the first evaluated trials the agents' positions and their personal bests.</summary>
    internal void Settle()
    {
        var all = new AgentRange(0, Count);
        PersonalBests?.CopyFrom(Trials, all);
        AcceptTrials(all);
    }

    /// <summary>Moves the agents to their evaluated trials.</summary>
    internal void AcceptTrials(AgentRange agents)
    {
        PersonalBests?.KeepBetter(Trials, agents);
        Current.CopyFrom(Trials, agents);
        _isRanked = _isScaled = false;
    }

    private InvalidOperationException NoSuchAttractor(int agent) => new($"The neighbourhood chose agent {agent} in a swarm of {Count}.");
}
