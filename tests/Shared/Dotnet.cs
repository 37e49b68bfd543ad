using System.Diagnostics;

namespace Gsa.Gen.Tests;

/// <summary>Runs the dotnet command in a child process.</summary>
internal static class Dotnet
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(10);

    /// <summary>Returns the standard output, and fails the test with all output unless the exit code is 0.</summary>
    public static Task<string> RunAsync(string folder, string[] arguments, params (string Name, string Value)[] environment) =>
        RunAsync("dotnet", folder, arguments, environment);

    /// <summary>The same for lines of commands, as they are pasted into a shell. The first that fails ends them.</summary>
    public static Task<string> RunScriptAsync(string folder, string script, params (string Name, string Value)[] environment) =>
        RunAsync("sh", folder, ["-ec", script], environment);

    private static async Task<string> RunAsync(string program, string folder, string[] arguments, (string, string)[] environment)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

        // A build node that outlived the command would hold its output open.
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        foreach ((string name, string value) in environment)
        {
            start.Environment[name] = value;
        }

        using Process process = Process.Start(start)!;
        using var timeout = new CancellationTokenSource(Patience);
        await using CancellationTokenRegistration kill = timeout.Token.Register(() => process.Kill(entireProcessTree: true));
        string[] output = await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        Assert.True(process.ExitCode == 0, $"{program} {string.Join(' ', arguments)} failed:\n{output[0]}{output[1]}");
        return output[0].ReplaceLineEndings("\n");
    }
}
