namespace Gsa.Gen.Tests;

/// <summary>A hash of every bit of every point that a solver evaluates, or of a function's results, in order.</summary>
internal static class Fingerprint
{
    private const ulong EmptyHash = 14695981039346656037;

    public static SolveOptions Options => new() { Seed = 42, MaxEvaluations = 5003 };

    public static void Print(string name, Action<Func<ReadOnlySpan<double>, double>, SolveOptions> solve)
    {
        ulong hash = EmptyHash;
        solve(
            x =>
            {
                foreach (double coordinate in x)
                {
                    hash = Mix(hash, coordinate);
                }

                // A hole in the domain takes the paths for invalid values too.
                return x[0] > 80 ? double.NaN : Functions.Skewed(x);
            },
            Options);
        Console.WriteLine($"{name}: {hash:x16}");
    }

    public static void PrintVectorMath()
    {
        foreach (ElementaryFunction function in ElementaryFunction.All)
        {
            double[] results = function.Apply([.. ElementaryFunction.Edges, .. function.Sample(5000)]);
            Console.WriteLine($"{function.Name}: {results.Aggregate(EmptyHash, Mix):x16}");
        }
    }

    private static ulong Mix(ulong hash, double value) =>
        (ulong.RotateLeft(hash, 23) ^ BitConverter.DoubleToUInt64Bits(value)) * 1099511628211;
}
