using System.CommandLine;
using Gsa.Gen.Quality;

var root = new RootCommand("Measures [Auto], in one configuration, beside its ablations, its peers and published results.");
Array.ForEach(StudyCommands.All(), root.Add);
root.Add(new PlotCommand());
return root.Parse(args).Invoke();
