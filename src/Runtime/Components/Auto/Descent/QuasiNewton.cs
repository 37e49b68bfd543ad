using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Descent;

/// <summary>
/// A descent from one point, a batch at a time. It works in rounds: each starts from the axes and takes BFGS steps until
/// one fails. A coordinate that meets a bound is held there until the others have nearly settled.
/// </summary>
internal sealed class QuasiNewton(int dimension)
{
    // The first probes' length, as a share of the swarm's extent; then as a share of the last step.
    private const double FirstProbe = 3e-3;
    private const double Probe = 1e-3;
    // A descent is hopeless if it would need more than this many times its recent gain.
    public const double Patience = 20;
    private const double Rounding = 2.220446049250313e-16;

    private readonly Directions _directions = new(dimension);
    private readonly Probes _probes = new(dimension);
    private readonly double[] _point = new double[dimension];
    private readonly double[] _step = new double[dimension];
    private readonly double[] _axisLengths = new double[dimension];

    private LineSearch _line;
    private bool _isProbing;
    private int _probed;
    private int _firstUnscaled;
    private int _steps;
    private int _stepsInRound;
    private int _poorRounds;
    private double _roundStart;
    private double _windowStart;
    private double _descent;
    private double _firstDescent;
    private double _descentAtRelease;

    public ReadOnlySpan<double> Point => _point;

    public Score Score { get; private set; }

    public DescentOutcome Outcome { get; private set; }

    private double Noise => (Rounding * Math.Abs(Score.Value)) + 1e-300;

    /// <summary>Returns false if there is nothing to descend: no finite feasible value, or no continuous coordinate.</summary>
    public bool Begin(Swarm swarm, ReadOnlySpan<double> point, Score score, ReadOnlySpan<double> reach)
    {
        point.CopyTo(_point);
        reach.CopyTo(_axisLengths);
        Dense.Scale(_axisLengths, FirstProbe);
        (Score, Outcome) = (score, DescentOutcome.Stuck);
        (_windowStart, _steps, _poorRounds, _firstDescent) = (score.Value, 0, 0, 0);
        return score.Violation == 0 && double.IsFinite(score.Value) && BeginRound(swarm);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int Propose(Swarm swarm)
    {
        if (!_isProbing)
        {
            Dense.AddScaled(_point, _step, _line.Length, swarm.EditTrial(0));
            return 1;
        }

        int count = Math.Min((2 * _directions.Count) - _probed, swarm.Capacity);
        for (int trial = 0; trial < count; trial++)
        {
            int probe = _probed + trial;
            Dense.AddScaled(_point, _directions[probe / 2], _probes.Offset(probe), swarm.EditTrial(trial));
        }

        return count;
    }

    /// <summary>Returns whether the descent goes on. <paramref name="record"/> is the best that the run has found.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool Absorb(Swarm swarm, int count, Score record)
    {
        if (!_isProbing)
        {
            return _line.Continue(Usable(swarm.TrialScores[0]))
                || (_line.BestLength == 0 ? EndRound(swarm) : TakeStep(swarm, record));
        }

        foreach (Score score in swarm.TrialScores[..Math.Clamp((2 * _directions.Count) - _probed, 0, count)])
        {
            _probes.Record(_probed++, Usable(score));
        }

        return _probed < 2 * _directions.Count || BeginLine(swarm);
    }

    public void Exchange(StateArchive archive)
    {
        (Score score, int outcome) = (Score, (int)Outcome);
        archive.Exchange("score", ref score);
        archive.Exchange("outcome", ref outcome, 0, (int)DescentOutcome.Hopeless);
        (Score, Outcome) = (score, (DescentOutcome)outcome);
        _directions.Exchange(archive.Within("directions"));
        _probes.Exchange(archive.Within("probes"));
        _line.Exchange(archive.Within("line"));
        archive.Exchange("point", _point);
        archive.Exchange("step", _step);
        archive.Exchange("axis-lengths", _axisLengths);
        archive.Exchange("is-probing", ref _isProbing);
        archive.Exchange("probed", ref _probed, 0, 2 * dimension);
        archive.Exchange("first-unscaled", ref _firstUnscaled, 0, dimension);
        archive.Exchange("steps", ref _steps, 0, int.MaxValue);
        archive.Exchange("steps-in-round", ref _stepsInRound, 0, int.MaxValue);
        archive.Exchange("poor-rounds", ref _poorRounds, 0, int.MaxValue);
        archive.Exchange("round-start", ref _roundStart);
        archive.Exchange("window-start", ref _windowStart);
        archive.Exchange("descent", ref _descent);
        archive.Exchange("first-descent", ref _firstDescent);
        archive.Exchange("descent-at-release", ref _descentAtRelease);
    }

    private static double Usable(Score score) => score.Violation == 0 ? score.Value : double.PositiveInfinity;

    private bool BeginRound(Swarm swarm)
    {
        (_stepsInRound, _roundStart) = (0, Score.Value);
        _directions.Clear();
        return BeginProbes(swarm, length: 0, releases: true);
    }

    private bool EndRound(Swarm swarm)
    {
        bool hasGained = _roundStart - Score.Value > 100 * Noise;
        _poorRounds += _stepsInRound < 5 ? 1 : 0;
        return hasGained && _poorRounds < 3 && BeginRound(swarm);
    }

    /// <summary>Probes each direction, and when it releases, also the axis of every coordinate that is held.</summary>
    private bool BeginProbes(Swarm swarm, double length, bool releases)
    {
        (_isProbing, _probed, _firstUnscaled) = (true, 0, _directions.Count);
        for (int d = 0; releases && d < dimension; d++)
        {
            double width = swarm.Upper[d] - swarm.Lower[d];
            if (width > 0 && !swarm.IsDiscrete(d) && _directions.IsHeld(d))
            {
                double least = Math.Max(1e4 * Rounding * Math.Abs(_point[d]), 1e-20 * width);
                _directions.AddAxis(d, Math.Min(Math.Max(_axisLengths[d], least), width / 4));
            }
        }

        bool fits = _directions.Count > 0;
        for (int index = 0; index < _directions.Count; index++)
        {
            fits &= _probes.Plan(index, _point, _directions[index], index < _firstUnscaled ? length : 1, swarm);
        }

        return fits;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool BeginLine(Swarm swarm)
    {
        bool hasReleased = _firstUnscaled < _directions.Count, isUsable = ReadProbes();
        _directions.Update();
        double room;
        do
        {
            _descent = _directions.NewtonStep(_step);
        }
        while (HoldBlockedCoordinates(swarm, out room));

        _firstDescent = _firstDescent == 0 ? _descent : _firstDescent;
        _descentAtRelease = hasReleased ? _descent : Math.Max(_descentAtRelease, _descent);
        if (isUsable && _steps > 0 && _descent <= Math.Max(1e-16 * _firstDescent, 100 * Noise))
        {
            Outcome = DescentOutcome.SmoothMinimum;
        }

        (_line, _isProbing) = (new LineSearch(Score.Value, _descent, room), false);
        return (_descent > Noise && double.IsFinite(_descent)) || EndRound(swarm);
    }

    /// <summary>
    /// Sets each direction's slope and scales it to unit curvature. Returns whether every probe had a usable value.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool ReadProbes()
    {
        bool areUsable = true;
        for (int index = 0; index < _directions.Count; index++)
        {
            (double rise, double bend, double length) = _probes.Differences(index, Score.Value);
            bool isUsable = double.IsFinite(rise) && double.IsFinite(bend);
            areUsable &= isUsable;
            _directions.Slopes[index] = isUsable ? rise / length : 0;

            // Where a new axis's curvature is lost in rounding, its slope still allows a step of many probe lengths.
            double factor = !isUsable ? 0.1
                : index >= _firstUnscaled
                    ? Math.Abs(length) / Math.Sqrt(Math.Max(Math.Abs(bend), Math.Max(1e-5 * Math.Abs(rise), 10 * Noise)))
                : bend > 10 * Noise ? Math.Min(Math.Abs(length) / Math.Sqrt(bend), 3)
                : 1;
            _directions.Scale(index, factor);
        }

        return areUsable;
    }

    /// <summary>
    /// Holds each coordinate that the step would take out of the box at once, and returns whether there were any.
    /// </summary>
    private bool HoldBlockedCoordinates(Swarm swarm, out double room)
    {
        int count = _directions.Count;
        room = double.PositiveInfinity;
        for (int d = 0; d < dimension; d++)
        {
            // A shade more than the exact room, so that rounding cannot leave the point just short of the bound.
            double reach = 1.000000001 * ((_step[d] > 0 ? swarm.Upper[d] : swarm.Lower[d]) - _point[d]) / _step[d];
            if (_step[d] != 0 && reach < 1e-9)
            {
                _directions.Hold(d);
            }
            else if (_step[d] != 0 && reach < room)
            {
                room = reach;
            }
        }

        return _directions.Count < count;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TakeStep(Swarm swarm, Score record)
    {
        _directions.NoteStep(_line.BestLength);
        bool moves = false;
        for (int d = 0; d < dimension; d++)
        {
            double step = _step[d] * _line.BestLength, unconfined = _point[d] + step;
            _point[d] = swarm.Confine(d, unconfined);
            moves |= Math.Abs(step) > 1e-25 * (swarm.Upper[d] - swarm.Lower[d]);
            _axisLengths[d] = step == 0 ? _axisLengths[d] : Math.Max(Probe * Math.Abs(step), 0.1 * _axisLengths[d]);
            if (_point[d] != unconfined)
            {
                _directions.Hold(d);
            }
        }

        Score = new Score(_line.BestValue, 0);
        _stepsInRound++;
        if (!moves || !double.IsFinite(Score.Value) || IsHopeless(record))
        {
            return false;
        }

        // Short beside the step, so that the truncation error vanishes with it, yet well clear of rounding.
        double length = Math.Max(Probe * Math.Sqrt(_descent) * Math.Min(_line.BestLength, 1), Math.Sqrt(1e8 * Noise));
        return BeginProbes(swarm, length, releases: _descent < 0.01 * _descentAtRelease) || EndRound(swarm);
    }

    private bool IsHopeless(Score record)
    {
        if (++_steps % (dimension + 10) == 0)
        {
            Outcome = Patience * (_windowStart - Score.Value) < record.GainOver(Score) ? DescentOutcome.Hopeless : Outcome;
            _windowStart = Score.Value;
        }

        return Outcome == DescentOutcome.Hopeless;
    }
}
