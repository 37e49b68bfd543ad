using Gsa.Gen.Components.Descent;
using Gsa.Gen.Swarms;

namespace Gsa.Gen.Components.Rules;

/// <summary>
/// Descends from the best agent: once early, each time the swarm has closed in further, and at the end of its budget. A
/// quasi-Newton method goes first; where it finds no smooth minimum, an evolution strategy takes over.
/// </summary>
public struct LocalFinishRule : IFinish, IResettable, IPersistent
{
    // An early descent solves an easy problem at once, and is not shown to the swarm, which goes on unbiased.
    private const int EarlyIteration = 15;
    // The swarm has closed in each time its extent shrinks by this factor.
    private const double ClosingStep = 0.01;
    // The evolution strategy costs D² per evaluation.
    private const int LargestStrategy = 100;

    private QuasiNewton _newton;
    private EvolutionStrategy? _strategy;
    private double[] _reach;
    private Occasion _occasion;
    private bool _isEvolving;
    private long _iterations;
    private long _lastEvaluation;
    private double _closeness;
    private Score _settled;
    private Score _record;

    private enum Occasion
    {
        Early,
        ClosingIn,
        Last,
    }

    /// <inheritdoc/>
    public void Reset(Swarm swarm)
    {
        _newton ??= new QuasiNewton(swarm.Dimension);
        _strategy ??= swarm.Dimension <= LargestStrategy ? new EvolutionStrategy(swarm.Dimension, swarm.Capacity) : null;
        _reach ??= new double[swarm.Dimension];
        (_iterations, _closeness, _occasion, _settled) = (0, ClosingStep, Occasion.Early, Score.Invalid);
        _record = swarm.Restarts == 0 ? Score.Invalid : _record;
    }

    /// <inheritdoc/>
    public bool IsDue(Swarm swarm)
    {
        _iterations++;
        if (_occasion == Occasion.Last || swarm.HasSlack)
        {
            return false;
        }

        // On a quadratic the descent needs about D steps of 2 D evaluations; other valleys take a few times that.
        double usualCost = ((2.0 * swarm.Dimension) + 3) * ((3.0 * swarm.Dimension) + 20);
        double left = swarm.Budget - swarm.Evaluations, share = 0.25 * swarm.EvaluationsLeft;
        if (left - swarm.Count <= Math.Min(0.4 * swarm.Budget, Math.Max(usualCost, 0.02 * swarm.Budget)))
        {
            return Begin(swarm, Occasion.Last, Math.Max(left, share));
        }

        if (_closeness > 1e-14 && Spread.IsWithin(swarm, _closeness))
        {
            _closeness *= ClosingStep;
            return Begin(swarm, Occasion.ClosingIn, share);
        }

        return _iterations == EarlyIteration && Begin(swarm, Occasion.Early, share);
    }

    /// <inheritdoc/>
    public readonly int Propose(Swarm swarm) => _isEvolving ? _strategy!.Propose(swarm) : _newton.Propose(swarm);

    /// <inheritdoc/>
    public bool Absorb(Swarm swarm, int count)
    {
        _record = swarm.BestScore.IsBetterThan(_record) ? swarm.BestScore : _record;
        bool goesOn = _isEvolving ? _strategy!.Absorb(swarm, _record) : _newton.Absorb(swarm, count, _record);
        if (!goesOn && !_isEvolving && _newton.Outcome == DescentOutcome.Stuck && IsWorthEvolving(swarm))
        {
            _strategy!.Begin(_newton.Point, _reach);
            goesOn = _isEvolving = true;
        }

        if (goesOn && swarm.Evaluations < _lastEvaluation)
        {
            return true;
        }

        _settled = goesOn ? _settled : swarm.BestScore;
        if (_occasion == Occasion.ClosingIn && !goesOn && _newton.Outcome == DescentOutcome.SmoothMinimum)
        {
            // The swarm has nothing left to find here. Gathered on the minimum, it is seen to have collapsed.
            for (int agent = 0; agent < swarm.Count; agent++)
            {
                swarm.Put(agent, _newton.Point, _newton.Score);
            }
        }
        else if (_occasion == Occasion.Last)
        {
            swarm.Put(swarm.Ranking[^1], swarm.Best, swarm.BestScore);
        }

        return false;
    }

    /// <inheritdoc/>
    public void Exchange(Swarm swarm, StateArchive archive)
    {
        int occasion = (int)_occasion;
        archive.Exchange("occasion", ref occasion, 0, (int)Occasion.Last);
        _occasion = (Occasion)occasion;
        archive.Exchange("is-evolving", ref _isEvolving);
        archive.Require(!_isEvolving || _strategy is not null, "its finish is in an impossible state");
        archive.Exchange("iterations", ref _iterations);
        archive.Exchange("last-evaluation", ref _lastEvaluation);
        archive.Exchange("closeness", ref _closeness);
        archive.Exchange("settled", ref _settled);
        archive.Exchange("record", ref _record);
        archive.Exchange("reach", _reach);
        _newton.Exchange(archive.Within("newton"));
        _strategy?.Exchange(archive.Within("strategy"));
    }

    /// <summary>Learning a valley's shape takes of the order of D² evaluations, which a brief search does not merit.</summary>
    private readonly bool IsWorthEvolving(Swarm swarm) =>
        _strategy is not null && _lastEvaluation - swarm.Evaluations > 20 * swarm.Dimension * swarm.Dimension
        && (swarm.Restarts == 0 || swarm.Budget > 100 * swarm.Dimension);

    private bool Begin(Swarm swarm, Occasion occasion, double allowance)
    {
        (_occasion, _isEvolving) = (occasion, false);
        _lastEvaluation = swarm.Evaluations + (long)Math.Min(allowance, 1e18);

        // The last descent takes up an earlier one that ran out of evaluations, if that is still ahead.
        bool resumes = occasion == Occasion.Last && swarm.BestScore.IsBetterThan(_settled);
        ReadOnlySpan<double> start = resumes ? swarm.Best : swarm.Position(swarm.Ranking[0]);
        ReadOnlySpan<double> middling = swarm.Position(swarm.Ranking[swarm.Count / 2]), worst = swarm.Position(swarm.Ranking[^1]);
        for (int d = 0; d < _reach.Length; d++)
        {
            _reach[d] = swarm.IsDiscrete(d) ? 0 : Math.Abs(middling[d] - start[d]) + Math.Abs(worst[d] - start[d]);
        }

        return allowance > (2 * swarm.Dimension) + 1
            && _newton.Begin(swarm, start, resumes ? swarm.BestScore : swarm.Scores[swarm.Ranking[0]], _reach);
    }
}
