namespace Gsa.Gen.Running;

// Batches that the caller evaluates.
internal sealed partial class Run
{
    private Asking _asking;

    /// <summary>How many constraint values came with each point, if the run has no constraints of its own.</summary>
    private int? _toldPerPoint;

    private enum Asking
    {
        No,
        Yes,

        /// <summary>The points were asked before a checkpoint, so they may be told, or else evaluated here.</summary>
        BeforeSaving,
    }

    public ReadOnlySpan<double> Ask()
    {
        RequireStarted();
        if (StopReason != StopReason.None)
        {
            throw new InvalidOperationException("The run is finished; check IsFinished before Ask, or call Start for a new run.");
        }

        Batch batch = OpenBatch();
        _asking = Asking.Yes;
        return batch.Points;
    }

    public void Tell(ReadOnlySpan<double> values, ReadOnlySpan<double> constraints)
    {
        if (_asking == Asking.No)
        {
            throw new InvalidOperationException("There are no points waiting for values; call Ask before each Tell.");
        }

        if (values.Length != _batch.Count)
        {
            throw new ArgumentException($"There are {values.Length} values for {_batch.Count} points.", nameof(values));
        }

        int perPoint = ConstraintValuesPerPoint(constraints.Length);
        if (constraints.Length != (long)perPoint * _batch.Count)
        {
            throw new ArgumentException(
                $"There are {constraints.Length} constraint values; give {perPoint} for each of {_batch.Count} points.",
                nameof(constraints));
        }

        if (constraints.IsEmpty)
        {
            _batch.EvaluateConstraints();
        }
        else
        {
            _batch.TakeConstraintValues(constraints, perPoint);
            (Swarm.IsConstrained, _toldPerPoint) = (true, perPoint);
        }

        values.CopyTo(_batch.Values);
        _batch.IsEvaluated.AsSpan(0, _batch.Count).Fill(true);
        CloseBatch(Interruption.Reason);
    }

    public void RequireAbleToStep()
    {
        RequireStarted();
        if (_asking == Asking.Yes)
        {
            throw new InvalidOperationException("Points were asked for; call Tell with their values before Step.");
        }

        if (Swarm.IsConstrained && _batch.Constraints.Count == 0 && StopReason == StopReason.None)
        {
            throw new InvalidOperationException("This run's constraints are only known through Tell; go on with Ask and Tell.");
        }
    }

    /// <summary>A run with no constraints takes its number from the first batch, or points would be judged unequally.</summary>
    private int ConstraintValuesPerPoint(int given)
    {
        int offered = (given + _batch.Count - 1) / _batch.Count;
        return _batch.Constraints.Count > 0 ? (given == 0 ? 0 : _batch.Constraints.Count)
            : Record.Evaluations == 0 ? offered
            : Swarm.IsConstrained ? _toldPerPoint ?? Math.Max(1, offered)
            : 0;
    }
}
