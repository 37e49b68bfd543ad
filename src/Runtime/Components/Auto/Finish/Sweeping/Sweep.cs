using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Finish;

/// <summary>
/// Searches along every coordinate at once, each over its whole reach, if three points show that their effects simply add
/// up. It ends by joining the best of each.
/// </summary>
internal sealed class Sweep(Swarm swarm, Territory territory) : Search(swarm)
{
    private const int TestPoints = 3;

    /// <summary>If every coordinate still looks convex after this many rounds, the descent has already done the work.</summary>
    private const int FirstLook = 12;

    private readonly Transect[] _transects = [.. Enumerable.Range(0, swarm.Dimension).Select(_ => new Transect())];
    private readonly int[] _open = new int[swarm.Dimension];
    private readonly double[] _origin = new double[swarm.Dimension];
    private readonly double[] _next = new double[swarm.Dimension];
    private readonly double[] _tests = new double[TestPoints];
    private double _originValue;
    private int _openCount;
    private int _rounds;
    private int _mostRounds;
    private Phase _phase;

    private enum Phase
    {
        Testing,
        Searching,
        Joining,
    }

    protected override int LongestRound =>
        _phase switch { Phase.Testing => TestPoints, Phase.Searching => _openCount, _ => 1 };

    public void Begin(double allowance)
    {
        territory.Best.CopyTo(_origin);
        (_originValue, _phase, _rounds, _openCount) = (territory.Record.Value, Phase.Testing, 0, 0);
        _mostRounds = (int)Math.Clamp(allowance / Dimension, 0, Transect.MostPoints);
        FreshStart.Nearby(0.2).Draw(Swarm, territory, _next);
        Ask(territory.Record.Violation == 0 && double.IsFinite(_originValue) && _mostRounds > FirstLook ? TestPoints : 0);
    }

    protected override void Write(int index, Span<double> point)
    {
        _origin.CopyTo(point);
        if (_phase == Phase.Searching)
        {
            point[_open[index]] = _next[_open[index]];
            return;
        }

        // The test moves the even coordinates, the odd ones, and then both.
        for (int d = 0; d < point.Length; d++)
        {
            point[d] = _phase == Phase.Joining ? _transects[d].Best : index == 2 || d % 2 == index ? _next[d] : point[d];
        }
    }

    protected override void Read(int index, int trial)
    {
        Score score = Swarm.TrialScores[trial];
        double value = score.TrueViolation == 0 ? score.Value : double.PositiveInfinity;
        if (_phase == Phase.Searching)
        {
            _transects[_open[index]].Add(_next[_open[index]], value);
        }
        else
        {
            _tests[index] = value - _originValue;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override int Advance()
    {
        if (_phase == Phase.Joining || (_phase == Phase.Testing && !BeginSearching()))
        {
            return 0;
        }

        if (++_rounds == FirstLook && AreAllConvex())
        {
            _rounds = _mostRounds + 1;
        }

        int stillOpen = 0;
        foreach (int d in _open.AsSpan(0, _rounds <= _mostRounds ? _openCount : 0))
        {
            _open[stillOpen] = d;
            stillOpen += _transects[d].Choose(out _next[d]) ? 1 : 0;
        }

        (_openCount, _phase) = (stillOpen, stillOpen > 0 ? Phase.Searching : Phase.Joining);
        return Math.Max(1, stillOpen);
    }

    protected override void ExchangeState(StateArchive archive)
    {
        archive.ExchangeChoice("phase", ref _phase);
        archive.Exchange("open", _open, 0, Dimension - 1);
        archive.Exchange("open-count", ref _openCount, 0, Dimension);
        archive.Exchange("origin", _origin);
        archive.Exchange("origin-value", ref _originValue);
        archive.Exchange("next", _next);
        archive.Exchange("tests", _tests);
        archive.Exchange("rounds", ref _rounds, 0, int.MaxValue / 2);
        archive.Exchange("most-rounds", ref _mostRounds, 0, Transect.MostPoints);
        for (int d = 0; _phase != Phase.Testing && d < Dimension; d++)
        {
            _transects[d].Exchange(archive.Within($"transect-{d}"));
        }
    }

    private bool AreAllConvex()
    {
        foreach (Transect transect in _transects)
        {
            if (!transect.IsConvex())
            {
                return false;
            }
        }

        return true;
    }

    private bool BeginSearching()
    {
        if (!(Math.Abs(_tests[0] + _tests[1] - _tests[2]) < 1e-6 * (Math.Abs(_tests[0]) + Math.Abs(_tests[1]))))
        {
            return false;
        }

        for (int d = 0; d < Dimension; d++)
        {
            double reach = territory.Reach[d], origin = _origin[d];
            (double lower, double upper) = (Swarm.Confine(d, origin - reach), Swarm.Confine(d, origin + reach));
            _transects[d].Begin(lower, upper, origin, _originValue, isWhole: Swarm.IsDiscrete(d) && !Swarm.Variables[d].Log);
            _open[_openCount++] = d;
        }

        return true;
    }
}
