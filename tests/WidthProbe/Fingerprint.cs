namespace Gsa.Gen.Tests;

/// <summary>A hash of every bit of every point that a solver evaluates, in order.</summary>
internal static class Fingerprint
{
    public static SolveOptions Options => new() { Seed = 42, MaxEvaluations = 5003 };

    public static void Print(string name, Action<Func<ReadOnlySpan<double>, double>, SolveOptions> solve)
    {
        ulong hash = 14695981039346656037;
        solve(
            x =>
            {
                foreach (double coordinate in x)
                {
                    hash = (ulong.RotateLeft(hash, 23) ^ BitConverter.DoubleToUInt64Bits(coordinate)) * 1099511628211;
                }

                // A hole in the domain takes the paths for invalid values too.
                return x[0] > 80 ? double.NaN : Functions.Skewed(x);
            },
            Options);
        Console.WriteLine($"{name}: {hash:x16}");
    }
}
