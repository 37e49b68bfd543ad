using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Running;

/// <summary>Calls a class's own objective and constraints.</summary>
internal sealed class ProblemEvaluator<TProblem>(TProblem problem) : PointwiseEvaluator
    where TProblem : struct, IDeclaredProblem<double>
{
    public override OutputsGiven Gives => OutputsGiven.Declared;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void EvaluatePoint(Batch batch, int index)
    {
        if (batch.Admit(problem, index))
        {
            ReadOnlySpan<double> point = batch.Coordinates(index);
            Span<double> row = batch.ConstraintsOf(index);
            double value = problem.Evaluate(point, row);
            problem.Constrain(point, row);
            batch.FinishByOptions(index, value);
        }
    }
}
