using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Running;

/// <summary>Points waiting for their values. Its size never depends on the vector width or the number of threads.</summary>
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

    /// <summary>Which values are in, since an exception or an interruption can leave a batch part done.</summary>
    public bool[] IsEvaluated { get; } = new bool[capacity];

    /// <summary>The declared constraints, then those of the options.</summary>
    public List<DeclaredConstraint> Constraints { get; } = [];

    public bool IsComplete => !IsEvaluated.AsSpan(0, Count).Contains(false);

    public ReadOnlyMemory<double> Point(int index) => _rows.AsMemory(_start + (index * Dimension), Dimension);

    public void Open(double[] rows, int firstRow, int count)
    {
        _rows = rows;
        _start = firstRow * Dimension;
        Count = count;
        IsEvaluated.AsSpan(0, count).Clear();
    }

    public void Close() => Count = 0;

    /// <summary>What a point misses the constraints by, in total.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double ViolationOf(ReadOnlySpan<double> point)
    {
        double total = 0;
        foreach (DeclaredConstraint constraint in Constraints)
        {
            total = constraint.AddViolation(total, constraint.OfPoint?.Invoke(point) ?? InEveryLane(constraint, point));
        }

        return total;
    }

    /// <summary>Sets the violations from constraint values that were found elsewhere.</summary>
    public void TakeConstraintValues(ReadOnlySpan<double> constraints, int perPoint)
    {
        for (int index = 0; index < Count; index++)
        {
            Violations[index] = 0;
            for (int k = 0; k < perPoint; k++)
            {
                DeclaredConstraint constraint = Constraints.Count > 0 ? Constraints[k] : default;
                Violations[index] = constraint.AddViolation(Violations[index], constraints[(index * perPoint) + k]);
            }
        }
    }

    /// <summary>Sets the violations by calling the constraints, for points whose values were found elsewhere.</summary>
    public void EvaluateConstraints()
    {
        for (int index = 0; index < Count; index++)
        {
            Violations[index] = ViolationOf(Point(index).Span);
        }
    }

    private static double InEveryLane(DeclaredConstraint constraint, ReadOnlySpan<double> point)
    {
        Vector<double>[] lanes = ArrayPool<Vector<double>>.Shared.Rent(point.Length);
        for (int d = 0; d < point.Length; d++)
        {
            lanes[d] = new Vector<double>(point[d]);
        }

        double value = constraint.OfLanes!(lanes.AsSpan(0, point.Length))[0];
        ArrayPool<Vector<double>>.Shared.Return(lanes);
        return value;
    }
}
