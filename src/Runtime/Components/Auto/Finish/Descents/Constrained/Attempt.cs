namespace Gsa.Gen.Components.Finish;

/// <summary>How far a descent under constraints is with trying one step.</summary>
internal struct Attempt
{
    /// <summary>The fall in merit that the whole step promises.</summary>
    public double Fall;

    /// <summary>The multiple being tried, and how far the last one that failed was from its forecast.</summary>
    public double Length, Surprise;

    /// <summary>How often the step was shortened, corrected for curved constraints, and planned anew for a fence.</summary>
    public int Trials, Corrections, Replans;

    /// <summary>The coordinates without which a jump went away: the last of them, and their number.</summary>
    public int Culprit, Culprits;

    public bool HasBlamed;

    public void Exchange(StateArchive archive, int dimension)
    {
        archive.Exchange("fall", ref Fall);
        archive.Exchange("length", ref Length);
        archive.Exchange("surprise", ref Surprise);
        archive.Exchange("trials", ref Trials, 0, int.MaxValue / 2);
        archive.Exchange("corrections", ref Corrections, 0, int.MaxValue / 2);
        archive.Exchange("replans", ref Replans, 0, int.MaxValue / 2);
        archive.Exchange("culprit", ref Culprit, 0, dimension - 1);
        archive.Exchange("culprits", ref Culprits, 0, dimension);
        archive.Exchange("has-blamed", ref HasBlamed);
    }
}
