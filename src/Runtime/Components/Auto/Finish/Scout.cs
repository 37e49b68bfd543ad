namespace Gsa.Gen.Components.Finish;

/// <summary>
/// Looks for a point with a value, first around the guess if there is one. The usual domains, such as ordered coordinates,
/// a limited sum or a ball, take up next to none of a box, so uniform draws are sorted or drawn together to meet them.
/// </summary>
internal sealed class Scout(Swarm swarm, Territory territory) : Search(swarm)
{
    private const int Shapes = 8;

    /// <summary>So many rounds stay near a guess, since in a loose box a value elsewhere is of little use.</summary>
    private const int NearRounds = 6;

    private readonly double[] _guess = new double[swarm.Dimension];
    private readonly double[] _find = new double[swarm.Dimension];
    private Score _score;
    private int _rounds;

    public bool HasFoundNearGuess => Territory.IsFoothold(_score);

    /// <summary>The best point that was drawn around the guess.</summary>
    public ReadOnlySpan<double> Find => _find;

    public Score Score => _score;

    protected override int LongestRound => Shapes;

    private bool IsNearGuess => Swarm.HasGuess && (_rounds < NearRounds || _rounds % 2 == 1);

    /// <param name="guess">Not used if the run has none.</param>
    public void Begin(ReadOnlySpan<double> guess)
    {
        guess.CopyTo(_guess);
        (_score, _rounds) = (Score.Invalid, 0);
        Ask(Shapes);
    }

    protected override void Write(int index, Span<double> point)
    {
        if (IsNearGuess)
        {
            WriteNearGuess(index, point);
        }
        else
        {
            WriteInBox(index, point);
        }
    }

    protected override void Read(int index, int trial)
    {
        if (IsNearGuess && Swarm.TrialScores[trial] is var score && Territory.IsFoothold(score) && score.IsBetterThan(_score))
        {
            _score = score;
            Swarm.Trial(trial).CopyTo(_find);
        }
    }

    protected override int Advance()
    {
        _rounds++;
        return HasFoundNearGuess || (territory.HasFoothold && !IsNearGuess) ? 0 : Shapes;
    }

    protected override void ExchangeState(StateArchive archive)
    {
        archive.Exchange("guess", _guess);
        archive.Exchange("find", _find);
        archive.Exchange("score", ref _score);
        archive.Exchange("rounds", ref _rounds, 0, int.MaxValue);
    }

    /// <summary>Moves all coordinates up, all down, all towards zero, or each its own way. Later rounds may go further.</summary>
    private void WriteNearGuess(int index, Span<double> point)
    {
        SwarmRandom random = Swarm.Random;
        double extent = PortableMath.Exp((Math.Min(2 + _rounds, 16) * random.NextDouble()) - 2);
        for (int d = 0; d < point.Length; d++)
        {
            double share = random.NextDouble(), far = Math.Min(extent * territory.Reach[d], Swarm.Width(d));
            point[d] = Swarm.Mirror(d, _guess[d] + (index switch
            {
                0 => share * far,
                1 => -share * far,
                2 => (share - 1) * _guess[d],
                _ => ((2 * share) - 1) * far,
            }));
        }
    }

    private void WriteInBox(int index, Span<double> point)
    {
        SwarmRandom random = Swarm.Random;
        foreach (ref double share in point)
        {
            share = random.NextDouble();
        }

        if (index < 2)
        {
            point.Sort();
            point[..(index * point.Length)].Reverse();
        }

        // The rest gather on the centre, on either corner, on zero, or on any point of the diagonal.
        double pull = index is < 2 or 7 ? 1 : PortableMath.Exp(-8 * random.NextDouble() * random.NextDouble());
        double anchor = index switch { 2 => 0.5, 3 => 0, 4 => 1, _ => random.NextDouble() };
        for (int d = 0; d < point.Length; d++)
        {
            double centre = index == 5 ? Swarm.Confine(d, 0) : Swarm.Lower[d] + (anchor * Swarm.Width(d));
            point[d] = centre + (pull * (Swarm.Lower[d] + (point[d] * Swarm.Width(d)) - centre));
        }
    }
}
