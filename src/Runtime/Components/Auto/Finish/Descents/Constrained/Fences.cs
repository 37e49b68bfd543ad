namespace Gsa.Gen.Components.Finish;

/// <summary>
/// Values of single coordinates that are known to lie beyond a jump or a wall. A step goes at most half way to one, so a
/// descent closes in on the edge by bisection while its other coordinates go on.
/// </summary>
internal sealed class Fences(int dimension)
{
    private readonly double[] _beyond = new double[dimension];
    private double _height;

    public void Clear() => _beyond.AsSpan().Fill(double.NaN);

    /// <summary>Notes a value beyond a jump of this height in merit.</summary>
    public void Set(int d, double beyond, double height) => (_beyond[d], _height) = (beyond, Math.Min(height, 1e300));

    /// <summary>The longest step towards a coordinate's fence, with its sign; NaN if it has none.</summary>
    public double Room(int d, double position) => (_beyond[d] - position) / 2;

    /// <summary>
    /// If a step met a jump like the last, moves in the fences that it went as far as it could towards. Returns whether
    /// there were any.
    /// </summary>
    public bool Tighten(ReadOnlySpan<double> point, ReadOnlySpan<double> tried, double surprise)
    {
        bool any = false;
        for (int d = 0; d < point.Length; d++)
        {
            if ((tried[d] - point[d]) / Room(d, point[d]) > 0.99 && tried[d] != _beyond[d] && surprise > _height / 2)
            {
                (_beyond[d], any) = (tried[d], true);
            }
        }

        return any;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("beyond", _beyond);
        archive.Exchange("height", ref _height);
    }
}
