using System.Runtime.CompilerServices;

namespace Gsa.Gen.Running;

/// <summary>Calls an objective that gives a value and nothing else.</summary>
internal sealed class PointEvaluator<TObjective> : PointwiseEvaluator
    where TObjective : struct, IObjective
{
    private TObjective _objective;

    public TObjective Objective
    {
        set => _objective = value;
    }

    public override OutputsGiven Gives => OutputsGiven.None;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Batch batch, int first, int end, Interruption? interruption, int worker)
    {
        if (batch.Constraints.Count > 0)
        {
            base.Evaluate(batch, first, end, interruption, worker);
            return;
        }

        ReadOnlySpan<double> points = batch.Points;
        Span<double> values = batch.Values.AsSpan(0, end), violations = batch.Violations.AsSpan(0, end);
        Span<bool> isEvaluated = batch.IsEvaluated.AsSpan(0, end);
        int dimension = batch.Dimension;
        for (int index = first; index < end && interruption?.IsDue() != true; index++)
        {
            if (!isEvaluated[index])
            {
                values[index] = _objective.Evaluate(points.Slice(index * dimension, dimension));
                violations[index] = 0;
                isEvaluated[index] = true;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void EvaluatePoint(Batch batch, int index)
    {
        if (batch.Admit(batch.Constraints.Methods, index))
        {
            batch.Finish(index, _objective.Evaluate(batch.Coordinates(index)), outputs: []);
        }
    }
}
