using System.Security.Cryptography;
using Gsa.Gen.Lab.Storage;

namespace Gsa.Gen.Lab.Reporting;

/// <summary>Where a report goes. Its file names are common ones, so outside a study's folder they may be the user's.</summary>
internal sealed class ReportFolder(string folder)
{
    public const string Page = "report.html", Markdown = "tables.md", Latex = "tables.tex", Picture = "convergence.png";

    // A line for each file that was written outside a study's folder: the hash of its content.
    private readonly string ledger = Path.Combine(folder, ".gsa-report");
    private readonly bool isStudy = StudyManifest.Read(Path.Combine(folder, StudyManifest.Name)) is not null;

    /// <summary>Checks that a study could keep its report here.</summary>
    /// <exception cref="LabException">A file of the user's would be replaced.</exception>
    public void RequireRoom() => RequireRoomFor([Page, Markdown, Latex, Picture]);

    /// <summary>Puts these files in place of an earlier report.</summary>
    /// <exception cref="LabException">A file of the user's would be replaced, or the folder cannot be written to.</exception>
    public void Write(IReadOnlyDictionary<string, byte[]> files)
    {
        RequireRoomFor(files.Keys);
        Disk.Explaining($"Cannot write the report to {folder}", () =>
        {
            Directory.CreateDirectory(folder);
            if (!isStudy)
            {
                File.AppendAllLines(ledger, [.. files.Values.Select(Hash).Except(Written())]);
            }

            foreach ((string name, byte[] content) in files)
            {
                File.WriteAllBytes(Path.Combine(folder, name), content);
            }

            // One left by an earlier report would pass for this one's.
            string picture = Path.Combine(folder, Picture);
            if (!files.ContainsKey(Picture) && !IsUsers(picture))
            {
                File.Delete(picture);
            }
        });
    }

    private static string Hash(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));

    private void RequireRoomFor(IEnumerable<string> names)
    {
        if (names.Select(name => Path.Combine(folder, name)).FirstOrDefault(IsUsers) is { } path)
        {
            throw new LabException(
                $"{path} would be replaced, but gsa did not write it, or it has been changed. "
                + "Move it, or choose another folder with --out.");
        }
    }

    private bool IsUsers(string path) => !isStudy && File.Exists(path) && !Written().Contains(Hash(Disk.Read(path)));

    private string[] Written() => File.Exists(ledger) ? File.ReadAllLines(ledger) : [];
}
