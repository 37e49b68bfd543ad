using System.CommandLine;
using Gsa.Gen.Quality;

var root = new RootCommand("""
    Measures [Auto], in one configuration, beside its ablations, its peers and published results. For example:
      bbob --functions 1,15-19 --dimensions 5,10 --budgets 100,1000 --by-function
      bbob --solvers auto,cma-es,slsqp,bobyqa --first 1001 --runs 5, and then: plot
      cec2006 --solvers auto,slsqp --budgets 2000,20000
      nist-guess --data FOLDER --runs 5
    """);
Array.ForEach(StudyCommands.All(), root.Add);
root.Add(new PlotCommand());
return root.Parse(args).Invoke();
