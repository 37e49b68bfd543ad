using System.Numerics;

namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>Reads "realistic [PART]... [PROBLEM]... [SEEDS]". Where it names no part or no problem, all are run.</summary>
internal static class RealisticCommand
{
    private const int DefaultSeeds = 21;

    private static readonly (string Name, Action<IReadOnlyList<Problem>, int> Print)[] Parts =
    [
        ("release", WholeSolves.AgainstRelease),
        ("scalar", WholeSolves.AgainstScalar),
        ("costs", CostSplit.Print),
        ("answer", TimeToAnswer.Print),
    ];

    /// <summary>Returns the exit code.</summary>
    public static int Run(string[] words)
    {
        string[] names = [.. Parts.Select(part => part.Name), .. Problem.All.Select(problem => problem.Name)];
        int seeds = DefaultSeeds;
        foreach (string word in words.Except(names, StringComparer.OrdinalIgnoreCase))
        {
            if (!int.TryParse(word, out seeds) || seeds % 2 != 1)
            {
                Console.Error.WriteLine($"\"{word}\" is neither an odd number of seeds nor one of: {string.Join(", ", names)}.");
                return 2;
            }
        }

        T[] Chosen<T>(IReadOnlyList<T> all, Func<T, string> name) =>
            all.Where(item => words.Contains(name(item), StringComparer.OrdinalIgnoreCase)).ToArray() is [_, ..] named
                ? named
                : [.. all];

        Console.WriteLine($"{Processor.Name}, {Vector<double>.Count} lanes, one thread. The contenders take turns.");
        foreach (var part in Chosen(Parts, part => part.Name))
        {
            part.Print(Chosen(Problem.All, problem => problem.Name), seeds);
        }

        return 0;
    }
}
