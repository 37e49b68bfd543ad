namespace Gsa.Gen.Components.Descent;

/// <summary>Finds a good multiple of a step in a few evaluations, by fitting parabolas to the values along it.</summary>
/// <param name="start">The value where the step begins.</param>
/// <param name="descent">The rate at which the value falls there.</param>
/// <param name="room">The multiple at which the step first meets a bound.</param>
internal struct LineSearch(double start, double descent, double room)
{
    private const int MostTrials = 14;

    private double _start = start;
    private double _descent = descent;
    private double _room = room;
    private double _length = 1;
    private double _bestLength;
    private double _bestValue = start;
    private int _trials;

    /// <summary>The multiple to try next.</summary>
    public readonly double Length => _length;

    /// <summary>The best multiple so far; 0 if none has improved on the start.</summary>
    public readonly double BestLength => _bestLength;

    public readonly double BestValue => _bestValue;

    /// <summary>Takes the value at <see cref="Length"/>, and returns whether to try another.</summary>
    public bool Continue(double value)
    {
        bool hadImproved = BestLength > 0, improves = value < BestValue;
        if (improves)
        {
            (_bestLength, _bestValue) = (Length, value);
        }

        double bend = value - _start + (_descent * Length);
        double ratio = bend > 0 ? _descent * Length / (2 * bend) : double.PositiveInfinity;
        bool isSettled = improves ? (ratio is > 0.8 and < 1.25) || (hadImproved && ratio < 2) : hadImproved;
        double next = Length * (improves ? Math.Min(ratio, 5) : ratio >= 0.1 ? Math.Min(ratio, 0.5) : 0.1);

        // Past a bound the path bends, so when that fails, the bound itself is the likeliest place.
        _length = !improves && Length > _room ? _room : next;
        return !isSettled && ++_trials < MostTrials;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("start", ref _start);
        archive.Exchange("descent", ref _descent);
        archive.Exchange("room", ref _room);
        archive.Exchange("length", ref _length);
        archive.Exchange("best-length", ref _bestLength);
        archive.Exchange("best-value", ref _bestValue);
        archive.Exchange("trials", ref _trials, 0, MostTrials);
    }
}
