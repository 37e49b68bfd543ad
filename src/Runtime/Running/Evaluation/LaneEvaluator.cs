using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Kernels;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Running;

/// <summary>Evaluates a point in each lane. Spare lanes repeat the batch's last point and are not counted.</summary>
internal sealed class LaneEvaluator<TObjective>(TObjective objective, int dimension) : Evaluator
    where TObjective : struct, ILaneObjective
{
    private readonly List<VectorBuffer> _lanesOfWorker = [new VectorBuffer(dimension)];

    protected override int PointsPerCall => Lanes.Count;

    protected override void Prepare(int workers)
    {
        while (_lanesOfWorker.Count < workers)
        {
            _lanesOfWorker.Add(new VectorBuffer(_lanesOfWorker[0].Span.Length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    protected override void Evaluate(Batch batch, int first, int end, Interruption? interruption, int worker)
    {
        Span<Vector<double>> lanes = _lanesOfWorker[worker].Span;
        Span<int> pointOfLane = stackalloc int[Lanes.Widest];
        for (; first < end && interruption?.IsDue() != true; first += Lanes.Count)
        {
            int used = Math.Min(Lanes.Count, end - first);
            if (!batch.IsEvaluated.AsSpan(first, used).Contains(false))
            {
                continue;
            }

            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                pointOfLane[lane] = first + Math.Min(lane, used - 1);
            }

            Transposition.Gather(batch.Points, pointOfLane, lanes);
            Vector<double> values = objective.Evaluate(lanes);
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
        foreach (DeclaredConstraint constraint in batch.Constraints)
        {
            Vector<double> values = constraint.OfLanes?.Invoke(lanes) ?? default;
            for (int lane = 0; lane < used; lane++)
            {
                double value = constraint.OfPoint?.Invoke(batch.Point(first + lane).Span) ?? values[lane];
                violations[lane] = constraint.AddViolation(violations[lane], value);
            }
        }
    }
}
