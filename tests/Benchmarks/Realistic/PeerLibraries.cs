namespace Gsa.Gen.Benchmarks.Realistic;

/// <summary>The programs in native/realistic, of those libraries that are installed.</summary>
internal sealed class PeerLibraries : IDisposable
{
    private readonly List<Child> _libraries =
    [
        .. Start("NLopt", "nlopt", "-lnlopt"),
        .. Start("pagmo", "pagmo", "-I/usr/include/eigen3", "-lpagmo", "-lboost_serialization"),
    ];

    /// <summary>They serve until the next problem is set.</summary>
    public IEnumerable<Contender> Methods(Problem problem, int evaluations) =>
        [.. _libraries.SelectMany(library => Methods(library, problem, evaluations))];

    public void Dispose() => _libraries.ForEach(library => library.Dispose());

    private static Child[] Start(string name, string source, params string[] options) =>
        NativePeer.Compile(name, Path.Combine("realistic", source), options) is { } peer ? [new Child(peer.Program)] : [];

    /// <summary>Tells the library's program the problem, to which it answers with its methods.</summary>
    private static IEnumerable<Contender> Methods(Child library, Problem problem, int evaluations)
    {
        var declared = new Declared(problem);
        double[] guess = problem.Guess ?? [];
        string[] methods = library.Ask(
        [
            "problem", problem.Name, evaluations, problem.Target, problem.Tolerance, declared.Bounds.Count,
            .. declared.Bounds.SelectMany(bounds => new object[] { bounds.Lower, bounds.Upper, bounds.Log ? 1 : 0 }),
            guess.Length, .. guess.Cast<object>(),
        ]);
        CheckAgreement(library, problem, declared);
        return methods.Select(method => new Contender(method, seed => library.AskLap("solve", method, seed)));
    }

    private static void CheckAgreement(Child library, Problem problem, Declared declared)
    {
        var random = new Random(1);
        for (int compared = 0; compared < 20;)
        {
            double[] x = [.. declared.Bounds.Select(bounds => bounds.Log
                ? bounds.Lower * Math.Pow(bounds.Upper / bounds.Lower, random.NextDouble())
                : double.Lerp(bounds.Lower, bounds.Upper, random.NextDouble()))];
            double[] ours = declared.Evaluate(x), theirs = library.AskNumbers(["evaluate", .. x.Cast<object>()]);

            // An unstable simulation magnifies rounding, which differs since the C++ compiler fuses operations.
            if (!Agree(ours, declared.Evaluate([.. x.Select(coordinate => coordinate * (1 + 1e-13))])))
            {
                continue;
            }

            compared++;
            if (!Agree(ours, theirs))
            {
                throw new InvalidOperationException(
                    $"At ({string.Join(", ", x)}), {problem.Name} gives {string.Join(", ", ours)} in C# "
                    + $"and {string.Join(", ", theirs)} in C++.");
            }
        }
    }

    private static bool Agree(double[] ours, double[] theirs) =>
        ours.Length == theirs.Length && ours.Zip(theirs, (a, b) => Math.Abs(a - b) <= 1e-9 * Math.Abs(a)).All(isClose => isClose);
}
