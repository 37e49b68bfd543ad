namespace Gsa.Gen.Problems;

/// <summary>SplitMix64 (Steele, Lea and Flood), so that a seed means the same on every version of .NET.</summary>
internal sealed class SplitMix(long seed, int stream)
{
    private const ulong Increment = 0x9E3779B97F4A7C15;

    private ulong _state = Mix(Mix((ulong)seed) ^ (ulong)stream);

    public static ulong Mix(ulong bits)
    {
        bits += Increment;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return bits ^ (bits >> 31);
    }

    /// <summary>Maps random bits to [0, 1).</summary>
    public static double ToUnit(ulong bits) => (long)(bits >> 11) * (1.0 / (1L << 53));

    public double Between(double lower, double upper) => lower + (upper - lower) * ToUnit(Mix(_state += Increment));

    public int Below(int count) => (int)Between(0, count);
}
