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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Batch batch)
    {
        ReadOnlySpan<double> points = batch.Points;
        int dimension = batch.Dimension;
        bool isConstrained = batch.Constraints.Count > 0;
        for (int index = 0; index < batch.Count && !batch.IsInterrupted; index++)
        {
            if (!batch.IsEvaluated[index])
            {
                batch.Values[index] = _objective.Evaluate(points.Slice(index * dimension, dimension));
                batch.Violations[index] = isConstrained ? batch.AddViolations(0, index) : 0;
                batch.IsEvaluated[index] = true;
            }
        }
    }
}
