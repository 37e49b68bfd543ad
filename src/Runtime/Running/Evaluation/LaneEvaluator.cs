using System.Numerics;
using System.Runtime.CompilerServices;
using Gsa.Gen.Constraints;
using Gsa.Gen.Kernels;
using Gsa.Gen.Numerics;

namespace Gsa.Gen.Running;

/// <summary>
/// Evaluates a point in each lane. Spare lanes repeat the last point and are not counted. A point that fails a
/// precondition gives up its lane, so that no later method sees it.
/// </summary>
internal sealed class LaneEvaluator<TProblem>(TProblem problem, int dimension, int declaredValues) : Evaluator
    where TProblem : struct, IDeclaredProblem<Vector<double>>
{
    /// <summary>The coordinates, and then the declared constraints' values.</summary>
    private readonly List<VectorBuffer> _lanesOfWorker = [new VectorBuffer(dimension + declaredValues)];

    public override OutputsGiven Gives => OutputsGiven.Declared;

    protected override int PointsPerCall(Batch batch, int threads) => Lanes.Count;

    protected override void Prepare(int workers)
    {
        while (_lanesOfWorker.Count < workers)
        {
            _lanesOfWorker.Add(new VectorBuffer(_lanesOfWorker[0].Span.Length));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(Batch batch, int first, int end, Interruption? interruption, int worker)
    {
        Span<Vector<double>> lanes = _lanesOfWorker[worker].Span[..dimension];
        Span<int> pointOfLane = stackalloc int[Lanes.Widest];
        bool isConstrained = batch.Constraints.Count > 0;
        for (; first < end && interruption?.IsDue() != true; first += Lanes.Count)
        {
            int used = Math.Min(Lanes.Count, end - first);
            if (!batch.IsEvaluated.AsSpan(first, used).Contains(false))
            {
                continue;
            }

            if (isConstrained)
            {
                EvaluateConstrained(batch, first, first + used, pointOfLane, worker);
                continue;
            }

            for (int lane = 0; lane < Lanes.Count; lane++)
            {
                pointOfLane[lane] = first + Math.Min(lane, used - 1);
            }

            Transposition.Gather(batch.Points, pointOfLane, lanes);
            Vector<double> values = problem.Evaluate(lanes, []);
            for (int lane = 0; lane < used; lane++)
            {
                batch.Values[first + lane] = values[lane];
                batch.Violations[first + lane] = 0;
                batch.IsEvaluated[first + lane] = true;
            }
        }
    }

    /// <summary>Loads those of the points that are not complete, and returns how many they are.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int Load(Batch batch, int first, int end, Span<int> pointOfLane, Span<Vector<double>> lanes)
    {
        int used = 0;
        for (int index = first; index < end; index++)
        {
            pointOfLane[used] = index;
            used += batch.IsEvaluated[index] ? 0 : 1;
        }

        if (used > 0)
        {
            pointOfLane[used..].Fill(pointOfLane[used - 1]);
            Transposition.Gather(batch.Points, pointOfLane, lanes);
        }

        return used;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateConstrained(Batch batch, int first, int end, Span<int> pointOfLane, int worker)
    {
        Span<Vector<double>> lanes = _lanesOfWorker[worker].Span[..dimension];
        Span<Vector<double>> constraints = _lanesOfWorker[worker].Span.Slice(dimension, declaredValues);
        ConstraintSet set = batch.Constraints;
        constraints.Fill(new Vector<double>(double.NaN));
        int used = Load(batch, first, end, pointOfLane, lanes);
        for (int place = 0; place < set.DeclaredPreconditions && used > 0; place++)
        {
            problem.Test(place, lanes, constraints);
            bool allPass = true;
            for (int lane = 0; lane < used; lane++)
            {
                Span<double> row = batch.ConstraintsOf(pointOfLane[lane]);
                for (int k = set.Preconditions[place].First; k < set.Preconditions[place].End; k++)
                {
                    row[k] = constraints[k][lane];
                }

                allPass &= batch.Passes(place, pointOfLane[lane]);
            }

            used = allPass ? used : Load(batch, first, end, pointOfLane, lanes);
        }

        bool allAdmitted = true;
        foreach (int index in pointOfLane[..used])
        {
            allAdmitted &= batch.AdmitByOptions(index);
        }

        used = allAdmitted ? used : Load(batch, first, end, pointOfLane, lanes);
        if (used > 0)
        {
            EvaluateAdmitted(batch, pointOfLane[..used], lanes, constraints);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void EvaluateAdmitted(
        Batch batch, ReadOnlySpan<int> points, ReadOnlySpan<Vector<double>> lanes, Span<Vector<double>> constraints)
    {
        Vector<double> values = problem.Evaluate(lanes, constraints);
        problem.Constrain(lanes, constraints);
        bool hasPreconditions = batch.Constraints.DeclaredPreconditions > 0;
        for (int lane = 0; lane < points.Length; lane++)
        {
            Span<double> row = batch.ConstraintsOf(points[lane]);
            for (int k = 0; k < constraints.Length; k++)
            {
                // Points may have changed lanes since a precondition was written.
                row[k] = hasPreconditions && batch.Constraints.IsPrecondition(k) ? row[k] : constraints[k][lane];
            }

            batch.FinishByOptions(points[lane], values[lane]);
        }
    }
}
