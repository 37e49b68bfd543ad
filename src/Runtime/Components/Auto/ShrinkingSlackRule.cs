using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Rules;

/// <summary>Overlooks a violation that shrinks as the swarm comes within it, and is gone well before the budget is.</summary>
public struct ShrinkingSlackRule : ISlack, IResettable, IPersistent
{
    // The rest of the budget goes to converging on truly feasible points.
    private const double End = 0.7;

    private double _initial;
    private double _slack;

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _initial = _slack = -1;

    /// <inheritdoc/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double Choose(Swarm swarm)
    {
        if (_initial < 0)
        {
            double violation = swarm.Scores[swarm.Ranking[swarm.Count / 10]].Violation;
            _initial = _slack = violation < double.MaxValue ? violation : 0;
        }

        if (_slack == 0)
        {
            return 0;
        }

        int within = 0, feasible = 0;
        foreach (Score score in swarm.Scores)
        {
            within += score.Violation == 0 ? 1 : 0;
            feasible += score.TrueViolation == 0 ? 1 : 0;
        }

        // A quick decline suits inequalities and a slow one curved equalities, so successive swarms take turns.
        double decline = swarm.Restarts % 2 == 0 ? 20 : 8;
        double deadline = _initial * PortableMath.Exp(-decline * swarm.Progress / End);
        _slack = Math.Min(2 * within > swarm.Count ? 0.9 * _slack : _slack, deadline);
        _slack = swarm.Progress >= End || 2 * feasible > swarm.Count || _slack < 1e-15 * _initial ? 0 : _slack;
        return _slack;
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("initial", ref _initial);
        archive.Exchange("slack", ref _slack);
    }
}
