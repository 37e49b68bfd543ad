using System.Runtime.CompilerServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Components.Rules;

/// <summary>A few recent means of a setting's successful values (the success history of Tanabe and Fukunaga).</summary>
internal sealed class SuccessMemory
{
    private const int Size = 5;

    private readonly double[] _means = new double[Size];
    private int _next;
    private double _sum;
    private double _sumOfSquares;

    public void Reset(double mean)
    {
        _means.AsSpan().Fill(mean);
        (_next, _sum, _sumOfSquares) = (0, 0, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Recall(ref RandomBits bits) => _means[bits.Next(Size)];

    /// <summary>Notes a value between 0 and 1 that brought a gain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double value, double gain)
    {
        _sum += gain * value;
        _sumOfSquares += gain * value * value;
    }

    /// <summary>
    /// Stores what was noted. This mean leans to large values, since small steps succeed more often but gain less.
    /// </summary>
    public void Commit()
    {
        if (_sum > 0)
        {
            _means[_next] = (_means[_next] + (_sumOfSquares / _sum)) / 2;
            _next = (_next + 1) % Size;
        }

        _sum = _sumOfSquares = 0;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("means", _means);
        archive.Exchange("next", ref _next, 0, Size - 1);
        archive.Exchange("sum", ref _sum);
        archive.Exchange("sum-of-squares", ref _sumOfSquares);
    }
}
