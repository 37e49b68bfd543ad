using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Gsa.Gen.Running;

/// <summary>
/// Cancellation and the time limit. Reading the clock costs as much as a fast evaluation, so it is read only about every
/// 20 µs; in case evaluations suddenly turn slow, a timer also raises an alarm, after which it is read every time.
/// </summary>
[SuppressMessage(
    "Design", "CA1001", Justification = "A solver is not disposable; the timer fires once and is closed when collected.")]
internal sealed class Interruption
{
    private const int LongestStride = 1024;
    private static readonly long ReadingInterval = Stopwatch.Frequency / 50_000;
    private static readonly TimeSpan LongestTimer = TimeSpan.FromDays(40);

    private readonly StrongBox<bool> _alarm = new();
    private Timer? _timer;
    private CancellationToken _token;
    private long _start;
    private long _lastReading;
    private int _stride;
    private int _countdown;

    /// <summary>Counted from <see cref="Begin"/>.</summary>
    public TimeSpan? Limit { get; private set; }

    public CancellationToken Token => _token;

    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(_start);

    public bool CanHappen { get; private set; }

    /// <summary>Reads the clock, and is safe on any thread.</summary>
    public StopReason Reason =>
        _token.IsCancellationRequested ? StopReason.Cancelled
        : Limit is { } limit && Elapsed >= limit ? StopReason.TimeLimit
        : StopReason.None;

    public void Begin(TimeSpan? limit, CancellationToken token)
    {
        (_token, Limit, _stride, _countdown) = (token, limit, 1, 0);
        CanHappen = limit is not null || token.CanBeCanceled;
        if (limit is { } due)
        {
            _start = _lastReading = Stopwatch.GetTimestamp();
            _alarm.Value = false;
            _timer ??= new Timer(static alarm => Volatile.Write(ref ((StrongBox<bool>)alarm!).Value, true), _alarm, -1, -1);
            _timer.Change(due < LongestTimer ? due : LongestTimer, Timeout.InfiniteTimeSpan);
        }
    }

    /// <summary>Asked before each evaluation, by one thread.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsDue() =>
        _token.IsCancellationRequested
        || (Limit is not null && (--_countdown <= 0 || Volatile.Read(ref _alarm.Value)) && IsOverdue());

    private bool IsOverdue()
    {
        long now = Stopwatch.GetTimestamp();
        _countdown = _stride = now - _lastReading < ReadingInterval ? Math.Min(2 * _stride, LongestStride)
            : (int)Math.Max(1, _stride * ReadingInterval / (now - _lastReading));
        _lastReading = now;
        return Stopwatch.GetElapsedTime(_start, now) >= Limit;
    }
}
