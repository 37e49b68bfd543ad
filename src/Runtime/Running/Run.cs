using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Gsa.Gen.Components;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Running;

/// <summary>Drives an algorithm batch by batch, and keeps the budget, the best point and the reason to stop.</summary>
internal sealed class Run
{
    private const long DefaultEvaluationsPerDimension = 10_000;
    private const long MostDefaultEvaluations = 1_000_000;

    private readonly Algorithm _algorithm;
    private readonly Declaration _declaration;
    private readonly Swarm _swarm;
    private readonly SearchSpace _space;
    private readonly Batch _batch;
    private readonly double[] _decoded;
    private readonly double[] _guess;
    private readonly double[] _bestPoint;

    private long _seed;
    private long _budget;
    private double? _target;
    private double _sign;
    private bool _hasGuess;

    private AgentRange _proposed;
    private Score _bestScore;
    private long _evaluations;
    private long _endedIterations;
    private bool _isMidIteration;
    private StopReason _stopReason;

    public Run(Algorithm algorithm, Declaration declaration)
    {
        _algorithm = algorithm;
        _declaration = declaration;
        _swarm = algorithm.Swarm;
        _batch = new Batch(_swarm.Capacity, _swarm.Dimension);
        _space = new SearchSpace(_swarm, declaration);
        _decoded = new double[_space.IsIdentity ? 0 : _swarm.Capacity * _swarm.Dimension];
        _guess = new double[_swarm.Dimension];
        _bestPoint = new double[_swarm.Dimension];
    }

    public void Start(in SolveOptions options)
    {
        OptionChecks.Check(options, _declaration, _swarm.Dimension);
        for (int d = 0; d < _swarm.Dimension; d++)
        {
            Variable variable = _declaration.VariableAt(d);
            _space.SetBounds(
                d, OptionChecks.Bound(options.Lower, variable.Lower, d)!.Value, OptionChecks.Bound(options.Upper, variable.Upper, d)!.Value);
        }

        _batch.Constraints.Clear();
        _batch.Constraints.AddRange(_declaration.Constraints.AsSpan());
        for (int index = 0; index < options.Constraints?.Count; index++)
        {
            _batch.Constraints.Add(options.Constraints[index].Definition);
        }

        _seed = options.Seed ?? Random.Shared.NextInt64();
        _budget = options.MaxEvaluations ?? Math.Min(DefaultEvaluationsPerDimension * _swarm.Dimension, MostDefaultEvaluations);
        _sign = options.Maximize || _declaration.Maximize ? -1 : 1;
        _target = _sign * options.Target;
        _hasGuess = !options.InitialGuess.Span.IsEmpty;
        options.InitialGuess.Span.CopyTo(_guess);

        _bestPoint.AsSpan().Fill(double.NaN);
        _bestScore = Score.Invalid;
        _evaluations = _endedIterations = 0;
        _isMidIteration = false;
        _stopReason = _budget == 0 ? StopReason.NoValidValue : StopReason.None;
        _batch.Close();
        _batch.CancellationToken = options.CancellationToken;
        _swarm.Random.Seed(_seed);
        _swarm.IsConstrained = _batch.Constraints.Count > 0;
        _algorithm.Rewind(_budget);
    }

    /// <summary>Runs one iteration, and returns whether there is more to do.</summary>
    public bool Step(Evaluator evaluator)
    {
        long ended = _endedIterations;
        while (_stopReason == StopReason.None && _endedIterations == ended)
        {
            OpenBatch();
            evaluator.Evaluate(_batch);
            CloseBatch();
        }

        return _stopReason == StopReason.None;
    }

    public SolveResult<TPosition> Result<TPosition>()
        where TPosition : unmanaged => new()
        {
            Value = IsValid(_bestScore) ? _sign * _bestScore.Value : double.NaN,
            Position = MemoryMarshal.Read<TPosition>(MemoryMarshal.AsBytes(_bestPoint.AsSpan())),
            Evaluations = _evaluations,
            Iterations = _endedIterations + (_isMidIteration ? 1 : 0),
            IsFeasible = _bestScore.Violation == 0,
            Violation = IsValid(_bestScore) ? _bestScore.Violation : double.NaN,
            Seed = _seed,
            StopReason = _stopReason,
        };

    private static bool IsValid(Score score) => score.Violation < double.PositiveInfinity;

    private void OpenBatch()
    {
        _proposed = _algorithm.ProposeBatch();
        bool startsWithGuess = _hasGuess && _evaluations == 0;
        if (startsWithGuess)
        {
            _space.Encode(_guess, _swarm.EditTrial(0));
        }

        _swarm.ConfineEditedTrials(_proposed);
        int count = (int)Math.Min(_proposed.Count, _budget - _evaluations);
        if (_space.IsIdentity)
        {
            _batch.Open(_swarm.Trials.Rows, _proposed.First, count);
            return;
        }

        _space.Decode(_swarm.Trials.RowsOf(_proposed), _decoded);
        if (startsWithGuess)
        {
            // A logarithm and back would lose the guess's last bits.
            _guess.CopyTo(_decoded, 0);
        }

        _batch.Open(_decoded, 0, count);
    }

    private void CloseBatch()
    {
        Tally();
        _stopReason = ReasonToStop();
        _batch.Close();
        if (_stopReason != StopReason.None)
        {
            return;
        }

        if (_algorithm.AbsorbBatch(_proposed))
        {
            _endedIterations++;
            _isMidIteration = false;
        }
    }

    /// <summary>Scores the batch's evaluated points, and counts them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Tally()
    {
        Span<Score> scores = _swarm.Trials.Scores.AsSpan(_proposed.First, _batch.Count);
        int best = -1, evaluated = 0;
        Score bestOfBatch = default;
        for (int index = 0; index < scores.Length; index++)
        {
            if (_batch.IsEvaluated[index])
            {
                double value = _batch.Values[index];
                Score score = scores[index] = double.IsNaN(value) ? Score.Invalid : new Score(_sign * value, _batch.Violations[index]);
                if (best < 0 || score.IsBetterThan(bestOfBatch))
                {
                    (best, bestOfBatch) = (index, score);
                }

                evaluated++;
            }
        }

        if (evaluated == 0)
        {
            return;
        }

        _swarm.NoteScores(_proposed, _proposed.First + best);
        if (_evaluations == 0 || bestOfBatch.IsBetterThan(_bestScore))
        {
            _bestScore = bestOfBatch;
            _batch.Point(best).CopyTo(_bestPoint);
        }

        _evaluations += evaluated;
        _swarm.Evaluations += evaluated;
        _swarm.EvaluationsLeft = _budget - _evaluations;
        _isMidIteration = true;
    }

    private StopReason ReasonToStop()
    {
        StopReason reason =
            _bestScore.Violation == 0 && _bestScore.Value <= _target ? StopReason.Target
            : _evaluations == _budget ? StopReason.MaxEvaluations
            : _batch.IsInterrupted ? StopReason.Cancelled
            : StopReason.None;
        return reason != StopReason.None && _evaluations > 0 && !IsValid(_bestScore) ? StopReason.NoValidValue : reason;
    }
}
