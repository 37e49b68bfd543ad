using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Running;

/// <summary>Evaluates a point in each lane. Spare lanes repeat the batch's last point and are not counted.</summary>
internal sealed class LaneEvaluator<TObjective> : Evaluator
    where TObjective : struct, ILaneObjective
{
    private TObjective _objective;
    private VectorBuffer? _lanes;

    public TObjective Objective
    {
        set => _objective = value;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Batch batch)
    {
        _lanes ??= new VectorBuffer(batch.Dimension);
        Span<Vector<double>> lanes = _lanes.Value.Span;
        Span<int> pointOfLane = stackalloc int[Lanes.Widest];
        for (int first = 0; first < batch.Count && !batch.IsInterrupted; first += Lanes.Count)
        {
            if (batch.IsEvaluated[first])
            {
                continue;
            }

            int used = Math.Min(Lanes.Count, batch.Count - first);
            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                pointOfLane[lane] = first + Math.Min(lane, used - 1);
            }

            Transposition.Gather(batch.Points, pointOfLane, lanes);
            Vector<double> values = _objective.Evaluate(lanes);
            Constrain(batch, lanes, first, used);
            for (int lane = 0; lane < used; lane++)
            {
                batch.Values[first + lane] = values[lane];
                batch.IsEvaluated[first + lane] = true;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Constrain(Batch batch, ReadOnlySpan<Vector<double>> lanes, int first, int used)
    {
        Span<double> violations = batch.Violations.AsSpan(first, used);
        violations.Clear();
        if (batch.Constraints.Count == 0)
        {
            return;
        }

        foreach (DeclaredConstraint constraint in batch.Constraints)
        {
            Vector<double> values = constraint.OfLanes?.Invoke(lanes) ?? default;
            for (int lane = 0; lane < used; lane++)
            {
                violations[lane] = constraint.AddViolation(violations[lane], values[lane]);
            }
        }

        for (int lane = 0; lane < used; lane++)
        {
            violations[lane] = batch.AddViolations(violations[lane], first + lane);
        }
    }
}
