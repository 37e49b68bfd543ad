using System.Runtime.CompilerServices;
using Gsa.Gen.Components;

namespace Gsa.Gen.Numerics;

/// <summary>
/// One 64-bit draw, spent on several coarse choices. Each takes what it needs from the top and leaves the rest.
/// </summary>
internal struct RandomBits(SwarmRandom random)
{
    private ulong _bits = random.NextBits();

    /// <summary>Uniform from 0 to <paramref name="count"/> − 1; it spends log₂ count bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Next(int count)
    {
        int choice = (int)(((_bits >> 32) * (uint)count) >> 32);
        _bits *= (uint)count;
        return choice;
    }

    /// <summary>Uniform in (0, 1), in 1,024 steps.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextShare() => (Next(1024) + 0.5) * (1.0 / 1024);

    /// <summary>Bell-shaped with mean 0 and deviation 1: the sum of three uniforms.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double NextBell() => (Next(256) + Next(256) + Next(256) - 382.5) * (1.0 / 128);
}
