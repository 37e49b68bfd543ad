using Gsa.Gen.Components;
using Gsa.Gen.Running;

namespace Gsa.Gen;

/// <summary>What an observer sees after an iteration. It is a view: copy out whatever is to be kept.</summary>
public readonly ref struct SolveProgress
{
    private readonly Run _run;

    internal SolveProgress(Run run) => _run = run;

    /// <summary>The number of iterations so far, from 1.</summary>
    public long Iterations => _run.Iterations;

    /// <summary>The number of points evaluated so far.</summary>
    public long Evaluations => _run.Record.Evaluations;

    /// <summary>The best value so far, as the objective returned it.</summary>
    public double BestValue => _run.Settings.ValueOf(_run.Record.Score);

    /// <summary>Where the best value was found.</summary>
    public ReadOnlySpan<double> BestPosition => _run.Record.Point;

    /// <summary>Whether that point meets every constraint.</summary>
    public bool IsFeasible => _run.Record.Score.Violation == 0;

    /// <summary>The number of agents; 0 if the run ended before a swarm was placed.</summary>
    public int Agents => Swarm.IsSettled ? Swarm.Count : 0;

    /// <summary>Each agent's gravitational constant in its last move; NaN before that, or without a force.</summary>
    public ReadOnlySpan<double> Gravity => Swarm.Constants.AsSpan(0, Agents);

    /// <summary>Each agent's rate of decay α in its last move; NaN if the gravity has none.</summary>
    public ReadOnlySpan<double> Alpha => Swarm.Alphas[..Agents];

    /// <summary>The root mean square distance of agents from their centre along a coordinate, as a share of its range.</summary>
    public double Spread => Agents == 0 ? double.NaN : Swarms.Spread.Measure(Swarm);

    private Swarm Swarm => _run.Swarm;

    /// <summary>Copies an agent's position, as the objective sees it.</summary>
    public void CopyPosition(int agent, Span<double> destination)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)agent, (uint)Agents, nameof(agent));
        ArgumentOutOfRangeException.ThrowIfLessThan(destination.Length, Swarm.Dimension, nameof(destination));
        _run.Space.Decode(Swarm.Position(agent), destination);
    }
}
