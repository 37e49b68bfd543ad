namespace Gsa.Gen.Components.Descent;

/// <summary>Finds a good multiple of a step in a few evaluations, by fitting parabolas to the values along it.</summary>
/// <param name="start">The value where the step begins.</param>
/// <param name="descent">The rate at which the value falls there.</param>
/// <param name="room">The multiple at which the step first meets a bound.</param>
internal struct LineSearch(double start, double descent, double room)
{
    private const int MostTrials = 14;

    private readonly double _start = start;
    private readonly double _descent = descent;
    private readonly double _room = room;
    private int _trials;

    /// <summary>The multiple to try next.</summary>
    public double Length { get; private set; } = 1;

    /// <summary>The best multiple so far; 0 if none has improved on the start.</summary>
    public double BestLength { get; private set; }

    public double BestValue { get; private set; } = start;

    /// <summary>Takes the value at <see cref="Length"/>, and returns whether to try another.</summary>
    public bool Continue(double value)
    {
        bool hadImproved = BestLength > 0, improves = value < BestValue;
        if (improves)
        {
            (BestLength, BestValue) = (Length, value);
        }

        double bend = value - _start + (_descent * Length);
        double ratio = bend > 0 ? _descent * Length / (2 * bend) : double.PositiveInfinity;
        bool isSettled = improves ? (ratio is > 0.8 and < 1.25) || (hadImproved && ratio < 2) : hadImproved;
        double next = Length * (improves ? Math.Min(ratio, 5) : ratio >= 0.1 ? Math.Min(ratio, 0.5) : 0.1);

        // Past a bound the path bends, so when that fails, the bound itself is the likeliest place.
        Length = !improves && Length > _room ? _room : next;
        return !isSettled && ++_trials < MostTrials;
    }
}
