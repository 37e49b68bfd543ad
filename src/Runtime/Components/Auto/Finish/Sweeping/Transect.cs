using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Finish;

/// <summary>
/// A global search along one coordinate, after the Brent-STEP method of Baudiš and Pošík (2015). It follows a parabola
/// wherever one promises a new best, and otherwise halves the interval that needs the least curvature to hide one.
/// </summary>
internal sealed class Transect
{
    public const int MostPoints = 160;

    /// <summary>The first points are spread evenly, and the search ends when so many have brought nothing.</summary>
    private const int EvenPoints = 6, Patience = 80;

    /// <summary>The gain that is worth looking for, as a share of the typical rise from the best.</summary>
    private const double Worthwhile = 3e-4;

    private readonly double[] _places = new double[MostPoints + 1];
    private readonly double[] _values = new double[MostPoints + 1];
    private double _lower;
    private double _upper;
    private bool _isWhole;
    private int _count;
    private int _best;
    private int _improvedAt;

    public double Best => _places[_best];

    private double Resolution => _isWhole ? 1 : 1e-7 * (_upper - _lower);

    public void Begin(double lower, double upper, double place, double value, bool isWhole)
    {
        (_lower, _upper, _isWhole) = isWhole ? (Math.Ceiling(lower), Math.Floor(upper), true) : (lower, upper, false);
        (_places[0], _values[0], _count, _best, _improvedAt) = (Math.Min(Snap(place), _upper), value, 1, 0, 0);
    }

    public void Add(double place, double value)
    {
        if (_count > MostPoints)
        {
            return;
        }

        int index = _count++;
        for (; index > 0 && _places[index - 1] > place; index--)
        {
            (_places[index], _values[index]) = (_places[index - 1], _values[index - 1]);
        }

        (_places[index], _values[index]) = (place, value);
        _best += _best >= index ? 1 : 0;
        (_best, _improvedAt) = value < _values[_best] ? (index, _count) : (_best, _improvedAt);
    }

    public bool IsConvex()
    {
        for (int index = 1; index + 1 < _count; index++)
        {
            if (Slope(index + 1) < Slope(index) - (1e-6 * Math.Abs(Slope(index))))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Chooses the next place, and returns false if none is worth an evaluation.</summary>
    public bool Choose(out double place)
    {
        place = _places[0] > _lower ? _lower : _upper;
        if (_places[0] > _lower || _places[_count - 1] < _upper)
        {
            return true;
        }

        // Every fourth point halves an interval whatever the parabolas say, or they could creep on for ever.
        double goal = Goal();
        return _count - _improvedAt <= Patience
            && ((_count > EvenPoints && _count % 4 != 0 && FollowParabola(goal, out place)) || HalveEasiest(goal, out place));
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("count", ref _count, 1, MostPoints + 1);
        archive.Exchange("best", ref _best, 0, _count - 1);
        archive.Exchange("improved-at", ref _improvedAt, 0, _count);
        archive.Exchange("places", _places.AsSpan(0, _count));
        archive.Exchange("values", _values.AsSpan(0, _count));
        archive.Exchange("lower", ref _lower);
        archive.Exchange("upper", ref _upper);
        archive.Exchange("is-whole", ref _isWhole);
    }

    private double Snap(double place) => _isWhole ? Math.Floor(place + 0.5) : place;

    /// <summary>The slope over the interval that ends at a point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Slope(int index) => (_values[index] - _values[index - 1]) / (_places[index] - _places[index - 1]);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Goal()
    {
        (double best, int exponents, int rises) = (_values[_best], 0, 0);
        foreach (double value in _values.AsSpan(0, _count))
        {
            if (value - best is > 0 and < double.PositiveInfinity and var rise)
            {
                (exponents, rises) = (exponents + Math.ILogB(rise), rises + 1);
            }
        }

        return best - (rises == 0 ? 1e-300 : Math.ScaleB(Worthwhile, (int)Math.Floor((double)exponents / rises)));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FollowParabola(double goal, out double place)
    {
        (place, double promised) = (0, goal);
        for (int index = 1; index + 1 < _count; index++)
        {
            if (_values[index] < _values[index - 1] && _values[index] < _values[index + 1])
            {
                double curvature = (Slope(index + 1) - Slope(index)) / (_places[index + 1] - _places[index - 1]);
                double offset = -((Slope(index) / curvature) + _places[index] - _places[index - 1]) / 2;
                double least = _values[index] - (curvature * offset * offset);
                if (least < promised && Math.Abs(offset) > Resolution / 2)
                {
                    (promised, place) = (least, Snap(_places[index] + offset));
                }
            }
        }

        return promised < goal;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool HalveEasiest(double goal, out double place)
    {
        (place, double easiest, double previous) = (0, double.PositiveInfinity, Math.Sqrt(_values[0] - goal));
        for (int index = 1; index < _count; index++)
        {
            double height = Math.Sqrt(_values[index] - goal), width = _places[index] - _places[index - 1];
            double difficulty = (_count <= EvenPoints ? 1 : height + previous) / width;
            if (difficulty < easiest && width > Resolution)
            {
                (easiest, place) = (difficulty, Snap(_places[index - 1] + (width / 2)));
            }

            previous = height;
        }

        return easiest < double.PositiveInfinity;
    }
}
