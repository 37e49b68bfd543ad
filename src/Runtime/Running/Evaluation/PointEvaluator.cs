using System.Runtime.CompilerServices;

namespace Gsa.Gen.Running;

/// <summary>Evaluates one point at a time.</summary>
internal sealed class PointEvaluator<TObjective> : Evaluator
    where TObjective : struct, IObjective
{
    private TObjective _objective;

    public TObjective Objective
    {
        set => _objective = value;
    }

    protected override int PointsPerCall => 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Evaluate(Batch batch, int first, int end, Interruption? interruption, int worker)
    {
        ReadOnlySpan<double> points = batch.Points;
        Span<double> values = batch.Values.AsSpan(0, end), violations = batch.Violations.AsSpan(0, end);
        Span<bool> isEvaluated = batch.IsEvaluated.AsSpan(0, end);
        int dimension = batch.Dimension;
        bool isConstrained = batch.Constraints.Count > 0;
        for (int index = first; index < end && interruption?.IsDue() != true; index++)
        {
            if (!isEvaluated[index])
            {
                ReadOnlySpan<double> point = points.Slice(index * dimension, dimension);
                values[index] = _objective.Evaluate(point);
                violations[index] = isConstrained ? batch.ViolationOf(point) : 0;
                isEvaluated[index] = true;
            }
        }
    }
}
