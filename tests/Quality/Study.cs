using Gsa.Gen.Problems;

namespace Gsa.Gen.Quality;

/// <summary>Runs each comparison and prints it as a Markdown table.</summary>
internal sealed class Study(string folder, int runs, long firstSeed)
{
    public void Run(string part)
    {
        Console.WriteLine($"\n## {part}, {runs} runs from seed {firstSeed}\n");
        switch (part)
        {
            case "nist":
                Fits();
                break;
            case "cec2014":
                Compare(MeanErrors(2014, 300_000), "L-SHADE", Published.LShade2014, level: 0.15);
                break;
            case "cec2015":
                double[] errors = MeanErrors(2015, 300_000);
                Compare(errors, "MVMO", Published.Mvmo2015, level: 0.15);
                Compare(
                    errors, "better of SCAA and PTGSA", [.. Published.Scaa2015.Zip(Published.Ptgsa2015, Math.Min)], level: 0.005);
                break;
            case "ligsa":
                Compare(MeanErrors(2014, 60_000), "LIGSA", Published.Ligsa2014, level: 0.005);
                break;
            case "designs":
                Designs();
                break;
            default:
                throw new ArgumentException($"There is no comparison called '{part}'.", nameof(part));
        }
    }

    /// <summary>
    /// A gap under <paramref name="level"/> of the larger error is level; 0.005 is the rounding of three digits.
    /// </summary>
    private static void Compare(double[] ours, string rival, double[] theirs, double level)
    {
        string[] verdicts =
            [.. ours.Zip(theirs, (a, b) => Math.Abs(a - b) <= level * Math.Max(a, b) ? "level" : a < b ? "ahead" : "behind")];
        Console.WriteLine($"| Function | Auto | {rival} | |\n| --- | --- | --- | --- |");
        for (int index = 0; index < ours.Length; index++)
        {
            Console.WriteLine($"| {index + 1} | {ours[index]:G4} | {theirs[index]:G4} | {verdicts[index]} |");
        }

        var counts = verdicts.CountBy(verdict => verdict).OrderBy(c => c.Key).Select(c => $"{c.Value} {c.Key}");
        Console.WriteLine($"\nAgainst {rival}: {string.Join(", ", counts)}\n");
    }

    private double[] Repeat(Func<long, double> run) =>
        [.. ParallelEnumerable.Range(0, runs).AsOrdered().Select(index => run(firstSeed + index))];

    private double[] MeanErrors(int year, long budget) =>
    [
        .. Enumerable.Range(1, year == 2014 ? 30 : 15).Select(function =>
        {
            string data = Path.Combine(folder, "cec", $"{year}");
            Problem problem = year == 2014 ? Cec2014.Load(data, function, 30) : Cec2015.Load(data, function, 30);

            // The competitions count an error below 1e-8 as none.
            return Repeat(seed => AutoSolvers.Solve(problem, budget, seed) - problem.Optimum)
                .Average(error => error < 1e-8 ? 0 : error);
        }),
    ];

    private void Fits()
    {
        Console.WriteLine("| Fit | Runs solved |\n| --- | --- |");
        int solved = 0;
        foreach (string name in Nist.Names)
        {
            Problem problem = Nist.Load(Path.Combine(folder, "nist"), name);
            double successes = Repeat(seed => AutoSolvers.Fits(problem, seed) ? 1 : 0).Sum();
            solved += 2 * successes > runs ? 1 : 0;
            Console.WriteLine($"| {name} | {successes} |");
        }

        Console.WriteLine($"\nSolved in most runs: {solved} of {Nist.Names.Count}");
    }

    private void Designs()
    {
        Console.WriteLine("| Design | Best known | Runs within 1e-4 | Worst relative error |\n| --- | --- | --- | --- |");
        foreach (Design design in Design.All)
        {
            double[] errors = Repeat(design.RelativeError);
            Console.WriteLine(
                $"| {design.Name} | {design.BestKnown} | {errors.Count(error => error <= 1e-4)} | {errors.Max():G2} |");
        }
    }
}
