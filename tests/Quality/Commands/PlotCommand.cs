using System.CommandLine;

namespace Gsa.Gen.Quality;

/// <summary>Draws the results that the bbob command has kept.</summary>
internal sealed class PlotCommand : Command
{
    public PlotCommand()
        : base("plot", "Draws the latest bbob results of several solvers: targets reached against evaluations per dimension.")
    {
        Option<string[]> solvers = OptionKinds.Solvers([Contender.Auto.Name, "cma-es", "slsqp", "bobyqa"]);
        Option<string> results = OptionKinds.Results();
        var output = new Option<string?>("--output")
        {
            Description = "The SVG file to write. [default: bbob.svg beside the results]",
            HelpName = "FILE",
        };
        Array.ForEach<Option>([solvers, results, output], Add);
        SetAction(parsed => Failures.Report(() =>
        {
            string folder = parsed.GetValue(results)!, path = parsed.GetValue(output) ?? Path.Combine(folder, "bbob.svg");
            var kept = parsed.GetValue(solvers)!.Select(name => (Contender.Named(name).Title, Load(folder, name)));
            File.WriteAllText(path, $"{new BbobPlot([.. kept]).Draw()}\n");
            Console.WriteLine($"Wrote {path}");
        }));
    }

    private static BbobRun[] Load(string folder, string solver)
    {
        string path = Path.Combine(folder, $"bbob-{solver}.csv");
        return File.Exists(path)
            ? BbobRun.Load(path)
            : throw new StudyException($"There is no {path}; run bbob --solvers {solver}.");
    }
}
