using System.ComponentModel;
using Gsa.Gen.Running;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: what a solver's members forward to. It admits one caller at a time.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Engine
{
    private readonly Run _run;
    private readonly List<Evaluator> _evaluators = [];
    private int _isInUse;

    /// <summary>Joins an algorithm to a problem.</summary>
    public Engine(Algorithm algorithm, Declaration declaration) => _run = new Run(algorithm, declaration);

    /// <summary>Runs to the end with an objective that takes one point.</summary>
    public SolveResult<TPosition> Solve<TPosition, TObjective>(TObjective objective, in SolveOptions options)
        where TPosition : unmanaged
        where TObjective : struct, IObjective
    {
        using Turn turn = TakeTurn();
        PointEvaluator<TObjective> evaluator = EvaluatorOf<PointEvaluator<TObjective>>();
        evaluator.Objective = objective;
        return Solve<TPosition>(evaluator, options);
    }

    /// <summary>Runs to the end with an objective that takes a point in each lane.</summary>
    public SolveResult<TPosition> SolveLanes<TPosition, TObjective>(TObjective objective, in SolveOptions options)
        where TPosition : unmanaged
        where TObjective : struct, ILaneObjective
    {
        using Turn turn = TakeTurn();
        LaneEvaluator<TObjective> evaluator = EvaluatorOf<LaneEvaluator<TObjective>>();
        evaluator.Objective = objective;
        return Solve<TPosition>(evaluator, options);
    }

    private SolveResult<TPosition> Solve<TPosition>(Evaluator evaluator, in SolveOptions options)
        where TPosition : unmanaged
    {
        _run.Start(options);
        while (_run.Step(evaluator))
        {
        }

        return _run.Result<TPosition>();
    }

    /// <summary>One evaluator is kept for each type of objective, so that a later solve allocates nothing.</summary>
    private TEvaluator EvaluatorOf<TEvaluator>()
        where TEvaluator : Evaluator, new()
    {
        foreach (Evaluator known in _evaluators)
        {
            if (known is TEvaluator match)
            {
                return match;
            }
        }

        var created = new TEvaluator();
        _evaluators.Add(created);
        return created;
    }

    private Turn TakeTurn() => Interlocked.Exchange(ref _isInUse, 1) == 0
        ? new Turn(this)
        : throw new InvalidOperationException(
            "This solver is already in use, by another thread or by the call that is running this objective. "
            + "Create one solver for each solve that runs at the same time.");

    private readonly struct Turn(Engine engine) : IDisposable
    {
        public void Dispose() => Volatile.Write(ref engine._isInUse, 0);
    }
}
