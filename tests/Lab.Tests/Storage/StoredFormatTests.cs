using Gsa.Gen.Lab.Results;
using Gsa.Gen.Lab.Storage;

namespace Gsa.Gen.Tests.Storage;

/// <summary>Users keep studies. A new format gets a new fixture, and the old ones are never rewritten.</summary>
public sealed class StoredFormatTests
{
    private static readonly string Version1 = Path.Combine(AppContext.BaseDirectory, "Storage", "Fixtures", "Version1");

    [Fact]
    public void A_version_1_study_is_read_whole()
    {
        StudyResults study = StudyReader.Read(Version1);

        Assert.Equal(SampleStudy.Header.Title, study.Title);
        Assert.Equal(SampleStudy.Header.Notes, study.Notes);
        Assert.Equal(SampleStudy.Header.Published, study.Published);
        SampleStudy.AssertSame(SampleStudy.Runs, study.Runs);
    }

    [Fact]
    public void A_version_1_study_resumes()
    {
        using var folder = new ScratchFolder();
        foreach (string path in Directory.GetFiles(Version1))
        {
            File.Copy(path, folder[Path.GetFileName(path)]);
        }

        RunResult added = SampleStudy.Runs[0] with { Run = 3 };
        SampleStudy.Store(folder, added);

        SampleStudy.AssertSame([.. SampleStudy.Runs, added], StudyReader.Read(folder.Root).Runs);
    }
}
