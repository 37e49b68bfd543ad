using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components.Finish;

/// <summary>
/// A search that asks for points in rounds. A round may be spread over several batches and share them with other
/// searches, which is how batches are kept full.
/// </summary>
internal abstract class Search(Swarm swarm)
{
    private int _asked;
    private int _answered;

    /// <summary>The points of this round that have no value yet; 0 once the search has ended.</summary>
    public int Waiting => _asked - _answered;

    public bool IsActive => _asked > 0;

    protected Swarm Swarm { get; } = swarm;

    protected int Dimension { get; } = swarm.Dimension;

    /// <summary>The most points that the present round can have, which a checkpoint is held to.</summary>
    protected abstract int LongestRound { get; }

    public void Stop() => Ask(0);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Propose(int firstTrial, int count)
    {
        for (int index = 0; index < count; index++)
        {
            Write(_answered + index, Swarm.EditTrial(firstTrial + index));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Absorb(int firstTrial, int count)
    {
        for (int index = 0; index < count; index++)
        {
            Read(_answered++, firstTrial + index);
        }

        if (count > 0 && Waiting == 0)
        {
            Ask(Advance());
        }
    }

    /// <summary>A search that has ended keeps nothing that a later one reads.</summary>
    public void Exchange(StateArchive archive)
    {
        archive.Exchange("asked", ref _asked, 0, int.MaxValue);
        archive.Exchange("answered", ref _answered, 0, Math.Max(0, _asked - 1));
        if (IsActive)
        {
            ExchangeState(archive);
            archive.Require(_asked <= LongestRound, "its finish asks for too many points");
        }
    }

    protected void Ask(int points) => (_asked, _answered) = (points, 0);

    protected abstract void Write(int index, Span<double> point);

    /// <summary>Takes the outcome of one of the round's points, which is now this trial of the swarm.</summary>
    protected abstract void Read(int index, int trial);

    /// <summary>Ends a round, and returns the number of points in the next; 0 ends the search.</summary>
    protected abstract int Advance();

    protected abstract void ExchangeState(StateArchive archive);
}
