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

    /// <summary>One move's weights, by agent, attractor's place and coordinate.</summary>
    public Func<int, int, int, double> PairWeights(int dimension)
    {
        ulong counts = SharedBits();
        return (agent, k, d) =>
        {
            uint key = Hash((uint)counts + (uint)((65536 * k) + agent));
            uint pattern = Hash((uint)(counts >> 32) + (uint)((k * ((dimension + 3) / 4)) + (d / 4)));
            return ((((key ^ pattern) >> (28 - (5 * (d % 4)))) & 15) + 0.5) / 16;
        };
    }

    private static uint Hash(uint x)
    {
        x = (x ^ (x >> 16)) * 0x7FEB352D;
        return (x ^ (x >> 15)) * 0x846CA68B;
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
