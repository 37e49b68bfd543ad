using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Gsa.Gen.Lab.Commands;

/// <summary>The command line as a whole.</summary>
internal static class Tool
{
    public static async Task<int> RunAsync(string[] arguments, Terminal terminal, CancellationToken token = default)
    {
        // A root command would take its name from the assembly's file.
        var root = new Command(
            "gsa", "Reproduce the gravitational search papers, compare optimisers, and pick one for your problem.")
        {
            new ReproduceCommand(terminal),
            new CompareCommand(terminal),
            new TryCommand(terminal),
            new ReportCommand(terminal),
            new ListCommand(terminal),
            new HelpOption { Action = new HelpWithExamples() },
            new VersionOption(),
        };
        ParseResult given = root.Parse(arguments is [] ? ["--help"] : arguments, new() { ResponseFileTokenReplacer = null });
        if (Mistakes(given) is [_, ..] mistakes)
        {
            string command = given.CommandResult.Command is LabCommand chosen ? $"gsa {chosen.Name}" : "gsa";
            await terminal.Status.WriteLineAsync(string.Join(Environment.NewLine, [.. mistakes, $"See '{command} --help'."]));
            return (int)ExitCode.BadUsage;
        }

        var configuration = new InvocationConfiguration
        {
            Output = terminal.Output,
            Error = terminal.Status,
            ProcessTerminationTimeout = TimeSpan.FromSeconds(10),
        };
        return await given.InvokeAsync(configuration, token);
    }

    private static string[] Mistakes(ParseResult given) =>
    [
        // Most often an unset shell variable, and never a path or a name.
        .. given.Tokens.Where(token => string.IsNullOrWhiteSpace(token.Value)).Take(1).Select(_ => "An argument is empty."),

        // An argument would swallow a misspelt option, and be blamed for it.
        .. given.CommandResult.Command.Arguments.SelectMany(argument => given.GetResult(argument)?.Tokens ?? [])
            .Where(token => token.Value.StartsWith("--", StringComparison.Ordinal))
            .Select(token => $"There is no option '{token.Value}'."),
        .. given.Errors.Select(error => error.Message),
    ];

    private sealed class HelpWithExamples : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            new HelpAction().Invoke(parseResult);
            Command command = parseResult.CommandResult.Command;
            IEnumerable<string> examples =
                (command as LabCommand)?.Examples ?? command.Subcommands.Cast<LabCommand>().Select(each => each.Examples[0]);
            parseResult.InvocationConfiguration.Output.WriteLine($"""
                Examples:
                {string.Join(Environment.NewLine, examples.Select(example => "  " + example))}

                Exit codes: 0 done, 1 bad input, 2 bad usage, 130 interrupted.
                """);
            return (int)ExitCode.Done;
        }
    }
}
