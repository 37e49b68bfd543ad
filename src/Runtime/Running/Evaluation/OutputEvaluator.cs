using System.Runtime.CompilerServices;

namespace Gsa.Gen.Running;

/// <summary>Calls a run-time objective that also gives the values of constraints.</summary>
internal sealed class OutputEvaluator<TObjective> : PointwiseEvaluator
    where TObjective : struct, IObjective.IConstrained
{
    private TObjective _objective;

    public TObjective Objective
    {
        set => _objective = value;
    }

    public override OutputsGiven Gives => OutputsGiven.All;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void EvaluatePoint(Batch batch, int index)
    {
        if (batch.Admit(batch.Constraints.Methods, index))
        {
            Span<double> outputs = batch.BlankOutputs(index).Span;
            batch.Finish(index, _objective.Evaluate(batch.Coordinates(index), outputs), outputs);
        }
    }
}
