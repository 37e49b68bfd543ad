using System.Diagnostics;
using System.Numerics;

namespace Gsa.Gen.Kernels;

/// <summary>A lane objective as a problem. It has constraints, as delegates, only in code that 0.1.0 generated.</summary>
internal readonly struct LaneObjectiveProblem<TObjective>(TObjective objective, DeclaredConstraint[] declared)
    : IDeclaredProblem<Vector<double>>
    where TObjective : struct, ILaneObjective
{
    public void Test(int precondition, ReadOnlySpan<Vector<double>> x, Span<Vector<double>> constraints) =>
        throw new UnreachableException();

    public Vector<double> Evaluate(ReadOnlySpan<Vector<double>> x, Span<Vector<double>> constraints) => objective.Evaluate(x);

    public void Constrain(ReadOnlySpan<Vector<double>> x, Span<Vector<double>> constraints)
    {
        for (int k = 0; k < declared.Length; k++)
        {
            constraints[k] = declared[k].OfLanes!(x);
        }
    }
}
