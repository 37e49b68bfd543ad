using Gsa.Gen.Quality;

// Measures [Auto], in one configuration, against published results.
if (args is not [string folder, .. string[] rest] || !Directory.Exists(folder))
{
    Console.Error.WriteLine("Usage: Quality DATA [RUNS [FIRST-SEED [nist|cec2014|cec2015|ligsa|designs ...]]]");
    Console.Error.WriteLine("DATA is a folder that contains cec/2014, cec/2015 and nist; see docs/problems.md.");
    return 2;
}

var study =
    new Study(folder, runs: rest.Length > 0 ? int.Parse(rest[0], null) : 51, rest.Length > 1 ? long.Parse(rest[1], null) : 1001);
foreach (string part in rest.Length > 2 ? rest[2..] : ["nist", "cec2014", "cec2015", "ligsa", "designs"])
{
    study.Run(part);
}

return 0;
