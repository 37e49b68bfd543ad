using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components.Rules;

/// <summary>
/// Shares a large budget between ever longer swarms, and gives up one that has collapsed. A finish has its turn between them.
/// </summary>
public struct AlternatingRestartsRule : IRestart, IResettable, ILearner, IPersistent
{
    private long _failuresInARow;
    private double _allowance;

    /// <inheritdoc/>
    public double Allowance(Swarm swarm)
    {
        double left = swarm.EvaluationsLeft, natural = swarm.Dimension * Math.Max(1000.0, 330.0 * swarm.Dimension);
        _allowance = Math.Max(natural, swarm.Restarts == 0 ? 0.1 * left : Math.Min(2 * _allowance, left));
        return left < 1.5 * _allowance ? double.PositiveInfinity : _allowance;
    }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _failuresInARow = 0;

    /// <inheritdoc/>
    public void Learn(Swarm swarm, AgentRange agents)
    {
        _failuresInARow = swarm.Improved(agents).IsEmpty ? _failuresInARow + agents.Count : 0;
        swarm.IsSpent |= !swarm.HasSlack && _failuresInARow > 2000 + (50 * swarm.Count);
    }

    /// <inheritdoc/>
    public readonly bool IsDue(Swarm swarm) => swarm.Progress == 1 || swarm.IsSpent || Spread.HasCollapsed(swarm);

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        if (archive.HasRevision(2))
        {
            archive.Exchange("failures-in-a-row", ref _failuresInARow);
            archive.Exchange("allowance", ref _allowance);
        }
    }
}
