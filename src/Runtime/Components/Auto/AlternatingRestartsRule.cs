using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components.Rules;

/// <summary>
/// Shares a large budget between ever longer searches and many brief ones, and gives up a swarm that has collapsed.
/// </summary>
public struct AlternatingRestartsRule : IRestart, IResettable, ILearner, IPersistent
{
    // Brief searches get this many times the evaluations of the long one before them.
    private const double BriefShare = 2;
    private const double Briefest = 20;

    private long _failuresInARow;
    private double _longAllowance;
    private double _leftBefore;
    private double _briefCredit;
    private bool _isBrief;

    /// <inheritdoc/>
    public double Allowance(Swarm swarm)
    {
        double left = swarm.EvaluationsLeft;
        if (swarm.Restarts == 0)
        {
            double natural = swarm.Dimension * Math.Max(1000.0, 330.0 * swarm.Dimension);
            (_briefCredit, _longAllowance) = (0, Math.Max(natural, 0.1 * left));
        }
        else
        {
            _briefCredit += (_leftBefore - left) * (_isBrief ? -1 : BriefShare);
            _longAllowance *= _isBrief ? 1 : 2;
        }

        _leftBefore = left;

        // A brief search is little more than a descent from a random place, and constraints stop those short.
        _isBrief = _briefCredit > 0 && !swarm.IsConstrained;
        double allowance = _isBrief
            ? Briefest * PortableMath.Exp(swarm.Random.NextDouble() * PortableMath.Log(30.0 * swarm.Dimension / Briefest))
            : _longAllowance;
        return left < 1.5 * allowance ? double.PositiveInfinity : allowance;
    }

    /// <inheritdoc/>
    public void Reset(Swarm swarm) => _failuresInARow = 0;

    /// <inheritdoc/>
    public void Learn(Swarm swarm, AgentRange agents) =>
        _failuresInARow = swarm.Improved(agents).IsEmpty ? _failuresInARow + agents.Count : 0;

    /// <inheritdoc/>
    public readonly bool IsDue(Swarm swarm) => swarm.Progress == 1
        || (!swarm.HasSlack
            && (_failuresInARow > 2000 + (50 * swarm.Count) || Spread.AreEqual(swarm.Scores) || Spread.IsWithin(swarm, 1e-15)));

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        archive.Exchange("failures-in-a-row", ref _failuresInARow);
        archive.Exchange("long-allowance", ref _longAllowance);
        archive.Exchange("left-before", ref _leftBefore);
        archive.Exchange("brief-credit", ref _briefCredit);
        archive.Exchange("is-brief", ref _isBrief);
    }
}
