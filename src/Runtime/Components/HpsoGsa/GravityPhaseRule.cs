using System.Numerics;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>A step of classic GSA, on a fixed interval, while the best value stagnates, or both.</summary>
public struct GravityPhaseRule : ISecondPhase, IMotion, IResettable, IScheduled, IPersistent
{
    private long _iterations;
    private long _stagnantIterations;
    private Score _previousBest;

    /// <summary>The step is taken in every iteration that is a multiple of this; 0 for never.</summary>
    public int Interval { get; set; }

    /// <summary>The step is taken after this many stagnant iterations in a row; 0 for never.</summary>
    public int Stagnation { get; set; }

    /// <summary>An iteration is stagnant if the best value improves by no more than this.</summary>
    public double Tolerance { get; set; }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _iterations = _stagnantIterations = 0;

    /// <inheritdoc/>
    public void Update(Swarm swarm)
    {
        if (_iterations++ == 0)
        {
            _previousBest = swarm.BestScore;
        }
    }

    /// <inheritdoc/>
    public bool IsDue(Swarm swarm)
    {
        _stagnantIterations = swarm.BestScore.GainOver(_previousBest) <= Tolerance ? _stagnantIterations + 1 : 0;
        _previousBest = swarm.BestScore;
        return (Interval > 0 && _iterations % Interval == 0) || (Stagnation > 0 && _stagnantIterations >= Stagnation);
    }

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly Vector<double> Velocity(in Coordinate coordinate, ref LaneRandom random) =>
        default(RandomInertiaRule).Velocity(coordinate, ref random);

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("iterations", ref _iterations);
        archive.Exchange("stagnant-iterations", ref _stagnantIterations);
        archive.Exchange("previous-best", ref _previousBest);
    }
}
