using System.Runtime.CompilerServices;

namespace Gsa.Gen.Constraints;

/// <summary>A row of constraint values for each of several points. NaN stands for a value that was not computed.</summary>
internal sealed class ConstraintTable(ConstraintSet constraints, int points)
{
    private double[] _values = [];

    public ConstraintSet Constraints => constraints;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Row(int point) => Rows(point, 1);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<double> Rows(int first, int count) => _values.AsSpan(first * constraints.Count, count * constraints.Count);

    /// <summary>Empties the table, and fits it to the constraints as they now are.</summary>
    public void Reset()
    {
        int length = checked(points * constraints.Count);
        _values = _values.Length < length ? new double[length] : _values;
        Rows(0, points).Fill(double.NaN);
    }
}
