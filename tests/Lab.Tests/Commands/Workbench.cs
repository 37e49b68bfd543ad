using Gsa.Gen.Lab.Commands;

namespace Gsa.Gen.Tests;

/// <summary>A temporary folder, and the tool run in this process.</summary>
internal sealed class Workbench : IDisposable
{
    private readonly string _root = Directory.CreateTempSubdirectory("gsa-lab-").FullName;

    public string this[string name] => Path.Combine(_root, name);

    public static async Task<(int Code, string Output, string Status)> GsaAsync(params string[] arguments)
    {
        using StringWriter output = new(), status = new();
        var terminal = new Terminal(Terminal.Over(output, isRedirected: true), Terminal.Over(status, isRedirected: true));
        int code = await Tool.RunAsync(arguments, terminal);
        return (code, output.ToString().ReplaceLineEndings("\n"), status.ToString());
    }

    /// <summary>The output of a command that must succeed.</summary>
    public static async Task<string> OutputAsync(params string[] arguments)
    {
        (int code, string output, string status) = await GsaAsync(arguments);
        Assert.True(code == 0, status);
        return output;
    }

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => Directory.Delete(_root, recursive: true);
}
