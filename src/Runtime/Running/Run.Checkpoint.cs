using Gsa.Gen.Components;
using Gsa.Gen.Constraints;

namespace Gsa.Gen.Running;

// Saving and loading. One method does both, so that the two cannot drift apart.
internal sealed partial class Run
{
    /// <summary>Raised when the state that all algorithms share changes. A rule has a revision of its own.</summary>
    private const int Revision = 1;

    /// <summary>Stands for the algorithm while pilots are timed, when it has no state yet.</summary>
    private const string Timing = "timing";

    /// <summary>Whether the open batch is another algorithm's. It counts, but no rule learns from it.</summary>
    private bool _isInherited;

    /// <summary>Opens the next batch, which the run would do anyway, so that a checkpoint has one shape.</summary>
    public void PrepareToSave()
    {
        RequireStarted();
        if (Settings.ReasonToStop(Record) == StopReason.None)
        {
            OpenBatch();
        }
    }

    /// <summary>Writes the run to the archive, or fills this new run from it and the options.</summary>
    public void Exchange(StateArchive archive, in SolveOptions options)
    {
        Settings.Exchange(archive.Within("options"), _declaration);
        Space.Exchange(archive.Within("bounds"), Settings.HasGuess ? Settings.Guess : []);
        if (archive.IsReading)
        {
            ApplySettings();
        }

        _seen?.Exchange(archive.Within("seen"));
        Record.Exchange(archive.Within("best"));
        ExchangeProgress(archive.Within("run"), options);
        ExchangeBestConstraints(archive.Within("best"));
        Swarm.Exchange(archive.Within("swarm"));
        if (Settings.ReasonToStop(Record) == StopReason.None)
        {
            ExchangeSearch(archive.Within("search"), ExchangeBatch(archive.Within("batch")));
        }

        if (archive.IsReading)
        {
            StopReason = Settings.ReasonToStop(Record) is not StopReason.None and var reason ? reason : Interruption.Reason;
        }
    }

    private void ExchangeProgress(StateArchive archive, in SolveOptions options)
    {
        // A time limit belongs to the process that set it, unless it is the run's only budget.
        long timeLeft = IsTimeTheBudget ? Math.Max(0, (Interruption.Limit!.Value - Interruption.Elapsed).Ticks) : -1;
        int constraints = Constraints.FromOptions;
        archive.Exchange("iterations", ref _endedIterations);
        archive.Exchange("is-mid-iteration", ref _isMidIteration);
        archive.Exchange("ticks-left", ref timeLeft);
        archive.Exchange("constraints", ref constraints, 0, int.MaxValue);
        ExchangePace(archive, timeLeft);
        if (archive.Includes("told-constraints", _toldPerPoint is not null))
        {
            int told = _toldPerPoint.GetValueOrDefault();
            archive.Exchange("told-constraints", ref told, 1, int.MaxValue);
            _toldPerPoint = told;
        }

        if (archive.IsReading)
        {
            if (constraints != (options.Constraints?.Count ?? 0))
            {
                throw new InvalidDataException(
                    $"The checkpoint's run had {constraints} constraints in its options; pass the same ones to Load.");
            }

            _isStarted = true;
            TakeExecution(options, options.TimeLimit ?? (timeLeft < 0 ? null : TimeSpan.FromTicks(timeLeft)));
        }
    }

    /// <summary>The files of 0.1.0 hold no constraint values, which then stay NaN.</summary>
    private void ExchangeBestConstraints(StateArchive archive)
    {
        if (!archive.Includes("constraints", Constraints.Count > 0))
        {
            return;
        }

        int count = Constraints.Count;
        archive.ExchangeLength("constraints", ref count, 1);
        if (Constraints.Count == 0 && count == _toldPerPoint)
        {
            TakeToldConstraints(count);
        }

        if (count != Constraints.Count)
        {
            throw new InvalidDataException(
                $"The checkpoint's run had {count} constraint values for each point, not {Constraints.Count}; "
                + "pass the same constraints to Load.");
        }

        archive.Exchange("constraints", Record.ConstraintValues.Row(0));
        double[] kinds = [.. Enumerable.Range(0, count).Select(KindOf)], saved = [.. kinds];
        archive.Exchange("constraint-kinds", saved);
        if (kinds.AsSpan().CommonPrefixLength(saved) is var k && k < count)
        {
            throw new InvalidDataException(
                $"Constraint value {k} is of another kind, or has another tolerance, than in the checkpoint's run; "
                + "pass the same constraints to Load, in the same order.");
        }

        double KindOf(int k) => Constraints.ToleranceOf(k) ?? (Constraints.IsPrecondition(k) ? -2 : -1);
    }

    /// <summary>Judged by its first batch alone, a loaded run would seem nearly out of evaluations.</summary>
    private void ExchangePace(StateArchive archive, long timeLeft)
    {
        Span<long> pace = IsTimeTheBudget
            ? [Record.Evaluations - _untimedEvaluations, _earlierTime.Ticks + (Interruption.Limit!.Value.Ticks - timeLeft)]
            : [0, 0];
        if (archive.Includes("pace", IsTimeTheBudget))
        {
            archive.Exchange("pace", pace);
            archive.Require(
                pace is [>= 0, >= 0 and < long.MaxValue / 2] && pace[0] <= Record.Evaluations, "its pace is impossible");
        }

        if (archive.IsReading)
        {
            (_untimedEvaluations, _earlierTime) = (Record.Evaluations - pace[0], TimeSpan.FromTicks(pace[1]));
        }
    }

    /// <summary>The open batch's points as the objective sees them, and the values that are in.</summary>
    private Batch ExchangeBatch(StateArchive archive)
    {
        int count = _batch.Count, dimension = Swarm.Dimension;
        archive.ExchangeLength("points", ref count, dimension);
        double[] points = archive.IsReading ? new double[count * dimension] : _batch.Points.ToArray();
        archive.Exchange("points", points);
        bool hasConstraintValues = archive.Includes("constraints", Constraints.Count > 0);
        if (hasConstraintValues)
        {
            int rows = count;
            archive.ExchangeLength("constraints", ref rows, Math.Max(1, Constraints.Count));
            archive.Require(rows == count, "its constraint values are not its batch's");
        }

        Batch batch = archive.IsReading ? LoadedBatch(points, count) : _batch;
        if (hasConstraintValues)
        {
            archive.Exchange("constraints", batch.ConstraintValues);
        }

        archive.Exchange("values", batch.Values.AsSpan(0, count));
        archive.Exchange("violations", batch.Violations.AsSpan(0, count));
        archive.Exchange("is-evaluated", batch.IsEvaluated.AsSpan(0, count));
        for (int index = 0; index < count; index++)
        {
            archive.Require(Space.Contains(batch.Point(index).Span), "a point lies outside its bounds");
            archive.Require(
                !batch.IsEvaluated[index] || batch.Violations[index] is >= 0 and <= double.MaxValue, "a violation is negative");
        }

        return batch;
    }

    private Batch LoadedBatch(double[] points, int count)
    {
        var constraintValues = new ConstraintTable(Constraints, count);
        constraintValues.Reset();
        var batch = new Batch(count, Swarm.Dimension, constraintValues);
        batch.Open(points, 0, count, 0);
        return batch;
    }

    /// <summary>What only the same algorithm can use. Any other goes on from the swarm, with its rules reset.</summary>
    private void ExchangeSearch(StateArchive archive, Batch saved)
    {
        string expected = $"{Revision} {Swarm.Capacity} {_declaration.Components}";
        string algorithm = _pilotsLeft > 0 ? Timing : _isInherited ? "none" : expected;
        archive.Exchange("algorithm", ref algorithm);
        bool isAsked = _asking != Asking.No;
        if (archive.Includes("is-asked", isWritten: true))
        {
            archive.Exchange("is-asked", ref isAsked);
        }

        _asking = !archive.IsReading ? _asking : isAsked ? Asking.BeforeSaving : Asking.No;
        bool isTiming = algorithm == Timing && IsTimeTheBudget;
        if (algorithm != expected && !isTiming)
        {
            ResumeWithoutSearchState(archive, saved);
            return;
        }

        (int first, int count) = (_proposed.First, _proposed.Count);
        archive.Exchange("first-trial", ref first, 0, isTiming ? 0 : Swarm.Capacity - 1);
        archive.Exchange("trials", ref count, 1, isTiming ? 1 : Swarm.Capacity - first);
        _proposed = new AgentRange(first, count);
        if (isTiming)
        {
            archive.Exchange("pilots-left", ref _pilotsLeft, 1, MostPilots);
            Swarm.ExchangeTrials(archive.Within("swarm"), _proposed);
        }
        else
        {
            Swarm.ExchangeSearch(archive.Within("swarm"), _proposed);
            _algorithm.ExchangeState(archive, _proposed);
        }

        if (archive.IsOutdated)
        {
            ResumeWithoutSearchState(archive, saved);
        }
        else if (archive.IsReading)
        {
            PresentTrials();
            archive.Require(saved.Points.SequenceEqual(_batch.Points), "its batch is not its swarm's");
            _batch.TakeValues(saved);
        }
    }

    /// <summary>The saved batch stays open, since its points may be under evaluation elsewhere, unless it does not fit.</summary>
    private void ResumeWithoutSearchState(StateArchive archive, Batch saved)
    {
        if (!archive.IsReading)
        {
            return;
        }

        archive.Require(saved.Count <= Settings.MostEvaluations - Record.Evaluations, "its batch exceeds its budget");
        _algorithm.ResumeFromSwarm();
        if (saved.Count > 0 && saved.Count <= Swarm.Capacity)
        {
            (_proposed, _isInherited) = (new AgentRange(0, saved.Count), true);
            _batch.Open(saved.Points.ToArray(), 0, saved.Count, 0);
            _batch.TakeValues(saved);
            return;
        }

        var scores = new Score[saved.Count];
        (int evaluated, int best) = Record.Rate(saved, Settings.Sign, scores);
        if (evaluated > 0)
        {
            Record.Add(saved, evaluated, best, scores[best]);
        }

        (_isMidIteration, _asking) = (_isMidIteration || evaluated > 0, Asking.No);
    }
}
