using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;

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

    /// <summary>Each point's total constraint violation.</summary>
    public double[] Violations { get; } = new double[capacity];

    /// <summary>The declared constraints, then those of the options.</summary>
    public List<DeclaredConstraint> Constraints { get; } = [];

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

    /// <summary>Adds what a point misses the constraints by that take one point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double AddViolations(double total, int index)
    {
        foreach (DeclaredConstraint constraint in Constraints)
        {
            total = constraint.OfPoint is { } function ? constraint.AddViolation(total, function(Point(index))) : total;
        }

        return total;
    }
}
