namespace Gsa.Gen.Tests.Reference;

/// <summary>The solver's random numbers, written again as plain scalar generators.</summary>
internal sealed class ReferenceRandom
{
    private readonly (ulong Older, ulong Newer)[] _agents;
    private ulong _shared;

    public ReferenceRandom(long seed, int agents)
    {
        _shared = Mix((ulong)seed);
        _agents = [.. Enumerable.Range(0, agents).Select(_ => (SharedBits(), SharedBits()))];
    }

    public double Shared() => (SharedBits() >> 11) / Math.Pow(2, 53);

    public int Shared(int count) => (int)((SharedBits() >> 32) / Math.Pow(2, 32) * count);

    public double Of(int agent) => (AgentBits(agent) >> 12) / Math.Pow(2, 52);

    /// <summary>What a move's weights have in common for all agents: a word per attractor and eight coordinates.</summary>
    public ulong[][] Patterns(int attractors, int dimension) =>
        [.. Enumerable.Range(0, attractors).Select(_ => Enumerable.Range(0, (dimension + 7) / 8).Select(_ => SharedBits()).ToArray())];

    /// <summary>An agent's weight for each coordinate of one attractor.</summary>
    public double[] PairWeights(int agent, ulong[] pattern, int dimension)
    {
        ulong key = AgentBits(agent);
        return [.. Enumerable.Range(0, dimension).Select(d => ((((key ^ pattern[d / 8]) >> (47 - (6 * (d % 8)))) & 31) + 0.5) / 32)];
    }

    private static ulong Mix(ulong z)
    {
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }

    private ulong SharedBits() => Mix(_shared += 0x9E3779B97F4A7C15);

    private ulong AgentBits(int agent)
    {
        (ulong older, ulong newer) = _agents[agent];
        ulong shifted = older ^ (older << 23);
        _agents[agent] = (newer, shifted ^ newer ^ (shifted >> 18) ^ (newer >> 5));
        return older + newer;
    }
}
