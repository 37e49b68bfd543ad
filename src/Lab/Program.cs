using System.Globalization;
using Gsa.Gen.Lab.Commands;

// Numbers go into code and files, and are read from the command line, in one form everywhere.
CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
return await Tool.RunAsync(args, Terminal.Standard);
