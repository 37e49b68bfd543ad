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

    /// <summary>Adds what a point misses by, over the constraints that take one point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public double AddViolations(double total, ReadOnlySpan<double> point)
    {
        foreach (DeclaredConstraint constraint in Constraints)
        {
            total = constraint.OfPoint is { } function ? constraint.AddViolation(total, function(point)) : total;
        }

        return total;
    }

    /// <summary>Sets the violations from constraint values that were found elsewhere.</summary>
    public void TakeConstraintValues(ReadOnlySpan<double> constraints)
    {
        int perPoint = constraints.Length / Count;
        if (constraints.Length != Count * (Constraints.Count > 0 ? Constraints.Count : perPoint))
        {
            string expected = Constraints.Count > 0 ? $"{Constraints.Count}" : "the same number";
            throw new ArgumentException(
                $"There are {constraints.Length} constraint values; give {expected} for each of {Count} points.", nameof(constraints));
        }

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
        if (Constraints.Exists(static constraint => constraint.OfLanes is not null))
        {
            throw new ArgumentException("This solver's constraints take lanes, so their values must be told with the objective's.");
        }

        for (int index = 0; index < Count; index++)
        {
            Violations[index] = AddViolations(0, Point(index).Span);
        }
    }
}
