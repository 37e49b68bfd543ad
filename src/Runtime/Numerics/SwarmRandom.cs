using System.Runtime.CompilerServices;

namespace Gsa.Gen.Components;

/// <summary>The random stream that scalar code shares within a run (SplitMix64, by Steele, Lea and Flood).</summary>
public sealed class SwarmRandom
{
    private const ulong GoldenGamma = 0x9E37_79B9_7F4A_7C15;

    internal SwarmRandom()
    {
    }

    internal ulong State { get; set; }

    /// <summary>A uniform draw from [0, 1).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextDouble() => (long)(NextBits() >> 11) * (1.0 / (1L << 53));

    /// <summary>A uniform draw from 0 to <paramref name="count"/> − 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count) => (int)(((NextBits() >> 32) * (uint)count) >> 32);

    /// <summary>Scrambles the seed, so that no two seeds in a simple relation share a stretch of one sequence.</summary>
    internal void Seed(long seed) => State = Mix((ulong)seed);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong NextBits() => Mix(State += GoldenGamma);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static ulong Mix(ulong bits)
    {
        bits = (bits ^ (bits >> 30)) * 0xBF58_476D_1CE4_E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D0_49BB_1331_11EB;
        return bits ^ (bits >> 31);
    }
}
