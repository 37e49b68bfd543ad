using System.Runtime.CompilerServices;

namespace Gsa.Gen.Running;

/// <summary>Points waiting for their values. Its size never depends on the vector width.</summary>
internal sealed class Batch(int capacity, int dimension)
{
    private double[] _rows = [];
    private int _start;

    public int Dimension { get; } = dimension;

    /// <summary>The number of points; 0 between batches.</summary>
    public int Count { get; private set; }

    public ReadOnlySpan<double> Points => _rows.AsSpan(_start, Count * Dimension);

    /// <summary>The objective's values, as it returned them.</summary>
    public double[] Values { get; } = new double[capacity];

    /// <summary>Which values are in, since an exception or a cancellation can leave a batch part done.</summary>
    public bool[] IsEvaluated { get; } = new bool[capacity];

    public CancellationToken CancellationToken { get; set; }

    /// <summary>Asked before each evaluation.</summary>
    public bool IsInterrupted
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => CancellationToken.IsCancellationRequested;
    }

    public ReadOnlySpan<double> Point(int index) => Points.Slice(index * Dimension, Dimension);

    public void Open(double[] rows, int firstRow, int count)
    {
        _rows = rows;
        _start = firstRow * Dimension;
        Count = count;
        IsEvaluated.AsSpan(0, count).Clear();
    }

    public void Close() => Count = 0;
}
