namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Scatter for made-up measurements, which is the same in C++.</summary>
internal static class Noise
{
    /// <summary>Between −1 and 1.</summary>
    public static double At(int index) => Math.Sin(index * index);
}
