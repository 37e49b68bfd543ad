namespace Gsa.Gen.Components.Rules;

/// <summary>The share of trials that beat their agent's position.</summary>
internal struct SuccessRate
{
    private int _trials;
    private int _successes;

    public void Count(Swarm swarm, AgentRange agents)
    {
        _trials += agents.Count;
        _successes += swarm.Improved(agents).Length;
    }

    /// <summary>The rate since the last call; a half before any trial.</summary>
    public double Take()
    {
        double rate = _trials == 0 ? 0.5 : (double)_successes / _trials;
        this = default;
        return rate;
    }

    public void Exchange(StateArchive archive)
    {
        archive.Exchange("trials", ref _trials, 0, int.MaxValue);
        archive.Exchange("successes", ref _successes, 0, _trials);
    }
}
