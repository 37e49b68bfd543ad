using Gsa.Gen.Components;

namespace Gsa.Gen.Running;

// A run whose only budget is time first times a few single points, to learn how large a swarm it can afford.
internal sealed partial class Run
{
    private const int MostPilots = 4;

    /// <summary>A point that fails a precondition says nothing of the pace, so up to this many are drawn again.</summary>
    private const int MostRedrawnPilots = 100;

    private int _pilotsLeft;
    private TimeSpan _pilotStart;
    private long _untimedEvaluations;

    /// <summary>What the timed evaluations took before the run was loaded, and so before this clock began.</summary>
    private TimeSpan _earlierTime;

    private bool IsTimeTheBudget => Settings.Budget == RunSettings.Unlimited && Interruption.Limit is not null;

    /// <summary>How many more evaluations the time limit allows, at the pace of these.</summary>
    private double EvaluationsThatFit(long evaluations, TimeSpan took) =>
        Math.Max(1, (Interruption.Limit!.Value - Interruption.Elapsed).Ticks * (double)evaluations / Math.Max(1, took.Ticks));

    private AgentRange ProposePilot()
    {
        Swarm.DrawTrial(0);
        return new AgentRange(0, 1);
    }

    /// <summary>A pilot is timed from when it is handed out. A checkpoint or an exception can open it long before.</summary>
    private void StartPilotClock() => _pilotStart = _asking == Asking.Yes ? _pilotStart : Interruption.Elapsed;

    /// <summary>Only the last pilot's time counts, since the first ones also wait for the JIT.</summary>
    private void EndPilot()
    {
        TimeSpan elapsed = Interruption.Elapsed;
        bool isRedrawn = _batch.IsTurnedAway(0) && Record.Evaluations <= MostRedrawnPilots;
        _pilotsLeft = elapsed > Interruption.Limit / 50 ? 0 : isRedrawn ? _pilotsLeft : _pilotsLeft - 1;
        _algorithm.Rewind(EvaluationsThatFit(Threads, elapsed - _pilotStart));
    }
}
