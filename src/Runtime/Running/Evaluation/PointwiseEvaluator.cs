using System.Runtime.CompilerServices;

namespace Gsa.Gen.Running;

/// <summary>Evaluates one point at a time, with its constraints.</summary>
internal abstract class PointwiseEvaluator : Evaluator
{
    protected sealed override int PointsPerCall(Batch batch, int threads) => 1;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Batch batch, int first, int end, Interruption? interruption, int worker)
    {
        for (int index = first; index < end && interruption?.IsDue() != true; index++)
        {
            if (!batch.IsEvaluated[index])
            {
                EvaluatePoint(batch, index);
            }
        }
    }

    protected abstract void EvaluatePoint(Batch batch, int index);
}
