using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Running;

// Takes the results of a vector of points at once.
internal sealed partial class Batch
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool HasAnyValue(int first, int count) => IsEvaluated.AsSpan(first, count).Contains(true);

    /// <summary>Completes consecutive points from the values of all their constraints, and then the objective's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Complete(int first, int count, ReadOnlySpan<Vector<double>> results)
    {
        ReadOnlySpan<Vector<double>> constraints = results[..^1];
        Vector<double> violations = Vector<double>.Zero;
        if (!constraints.IsEmpty)
        {
            StoreRows(constraints, constraintValues.Rows(_firstTrial + first, count), count);
            violations = Constraints.ViolationOf(constraints);
        }

        if (count == Lanes.Count)
        {
            results[^1].CopyTo(Values, first);
            violations.CopyTo(Violations, first);
            IsEvaluated.AsSpan(first, Lanes.Count).Fill(true);
        }
        else
        {
            for (int lane = 0; lane < count; lane++)
            {
                (Values[first + lane], Violations[first + lane]) = (results[^1][lane], violations[lane]);
                IsEvaluated[first + lane] = true;
            }
        }

        // A point that failed a precondition is judged by that alone.
        for (int index = first; !Constraints.Preconditions.IsEmpty && index < first + count; index++)
        {
            if (double.IsNaN(Values[index]))
            {
                Complete(index, Values[index]);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void StoreRows(ReadOnlySpan<Vector<double>> constraints, Span<double> rows, int count)
    {
        if (count == Lanes.Count)
        {
            Transposition.Store(constraints, rows, 0);
            return;
        }

        ReadOnlySpan<double> values = MemoryMarshal.Cast<Vector<double>, double>(constraints);
        for (int lane = 0; lane < count; lane++)
        {
            for (int k = 0; k < constraints.Length; k++)
            {
                rows[(lane * constraints.Length) + k] = values[(k * Lanes.Count) + lane];
            }
        }
    }
}
