using System.Diagnostics;

namespace Gsa.Gen.Tests;

/// <summary>A real browser, without a window.</summary>
internal static class Chromium
{
    private const string Variable = "GSA_GEN_CHROMIUM";

    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome"];

    private static readonly string? Program = Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } chosen
        ? chosen
        : (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            .SelectMany(folder => Names.Select(name => Path.Join(folder, name)))
            .FirstOrDefault(File.Exists);

    public static string? SkipReason => Program is null ? $"Needs Chromium: put it on PATH, or set {Variable} to it." : null;

    /// <summary>The page's document once it has loaded. No host but this one resolves.</summary>
    public static async Task<string> Load(string address, string profileFolder)
    {
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--no-proxy-server", $"--user-data-dir={profileFolder}",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",

            // Chromium refuses to start its sandbox as root.
            .. Environment.IsPrivilegedProcess && OperatingSystem.IsLinux() ? ["--no-sandbox"] : Array.Empty<string>(),
            "--dump-dom", address,
        ];
        using var browser = Process.Start(
            new ProcessStartInfo(Program!, arguments) { RedirectStandardOutput = true, RedirectStandardError = true })!;
        try
        {
            Task<string> page = browser.StandardOutput.ReadToEndAsync(), log = browser.StandardError.ReadToEndAsync();
            await browser.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(2));
            Assert.True(browser.ExitCode == 0, await log);
            return await page;
        }
        finally
        {
            browser.Kill(entireProcessTree: true);
        }
    }
}

/// <summary>A fact that is skipped without <see cref="Chromium"/>.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Chromium.SkipReason;
}
