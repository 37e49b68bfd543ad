namespace Gsa.Gen.Running;

/// <summary>
/// Decides by timing whether vectors are faster, where that depends on how far the points' paths part. Both ways give the
/// same bits, so the clock never reaches a result.
/// </summary>
internal sealed class SpeedTrials
{
    private const int BatchesBetweenTrials = 256;

    /// <summary>One trial may be spoilt by the scheduler, or by the JIT.</summary>
    private const int TrialsToChange = 3;

    private int _countdown = BatchesBetweenTrials / 8;
    private int _contraryTrials;

    public bool VectorsAreSlower { get; private set; }

    /// <summary>Asked once for each batch that is large enough.</summary>
    public bool IsDue() => --_countdown <= 0;

    /// <summary>Takes the times of both ways on the same points.</summary>
    public void Record(long inVectors, long oneByOne)
    {
        _contraryTrials = (inVectors > oneByOne) == VectorsAreSlower ? 0 : _contraryTrials + 1;
        if (_contraryTrials == TrialsToChange)
        {
            (VectorsAreSlower, _contraryTrials) = (!VectorsAreSlower, 0);
        }

        _countdown = _contraryTrials == 0 ? BatchesBetweenTrials : 1;
    }
}
