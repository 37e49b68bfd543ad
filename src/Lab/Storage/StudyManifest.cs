using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Gsa.Gen.Lab.Results;

namespace Gsa.Gen.Lab.Storage;

/// <summary>The content of study.json.</summary>
internal sealed record StudyManifest(
    string Format,
    int Version,
    string Id,
    string Title,
    IReadOnlyList<string> Notes,
    IReadOnlyDictionary<string, string> Definitions,
    IReadOnlyList<PublishedFigure> Published)
{
    public const string Name = "study.json";

    private const string FormatName = "gsa-study";
    private const int CurrentVersion = 1;

    private static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        WriteIndented = true,
        NewLine = "\n",
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
    };

    public static StudyManifest Create(StudyResults header, IReadOnlyDictionary<string, string> definitions)
    {
        var sorted = new SortedDictionary<string, string>(definitions.ToDictionary(), StringComparer.Ordinal);
        string id = RunChecksum.StudyId(sorted.Select(entry => $"{entry.Key}={entry.Value}"));
        return new StudyManifest(FormatName, CurrentVersion, id, header.Title, header.Notes, sorted, header.Published);
    }

    /// <returns>Null if there is no such file, or it is another program's.</returns>
    public static StudyManifest? Read(string path)
    {
        byte[] bytes = File.Exists(path) ? Disk.Read(path) : [];
        if (!TextDecoding.Peek(bytes).Contains($"\"{FormatName}\""))
        {
            return null;
        }

        try
        {
            string text = TextDecoding.Decode(path, bytes, []);
            int version = JsonSerializer.Deserialize<Versioned>(text, Options)!.Version;
            return version <= CurrentVersion ? JsonSerializer.Deserialize<StudyManifest>(text, Options) : throw new LabException(
                $"{path} has format version {version}, and this gsa reads up to version {CurrentVersion}. Update gsa.");
        }
        catch (JsonException cause)
        {
            throw new LabException($"{path}, line {cause.LineNumber + 1}: the file is damaged. {cause.Message}", cause);
        }
    }

    /// <summary>This study, continued as another describes it. Names may be added, but none may change its meaning.</summary>
    public StudyManifest ContinuedAs(StudyManifest next, string folder)
    {
        var definitions = new SortedDictionary<string, string>(Definitions.ToDictionary(), StringComparer.Ordinal);
        foreach ((string key, string meaning) in next.Definitions)
        {
            if (!definitions.TryAdd(key, meaning) && definitions[key] != meaning)
            {
                throw new LabException(
                    $"{folder} holds a study in which '{key}' means '{definitions[key]}', but now it means '{meaning}'. " +
                    "Choose another folder with --out.");
            }
        }

        // Earlier runs stay in the folder, so the figures to set beside them stay too.
        var replaced = next.Published.Select(Subject).ToHashSet();
        return next with
        {
            Id = Id,
            Definitions = definitions,
            Published = [.. next.Published, .. Published.Where(figure => !replaced.Contains(Subject(figure)))],
        };
    }

    public void Write(string path) => Disk.Replace(path, [JsonSerializer.Serialize(this, Options), "\n"]);

    private static (string, string, int, Statistic) Subject(PublishedFigure figure) =>
        (figure.Algorithm, figure.Problem, figure.Dimension, figure.Statistic);

    private sealed record Versioned(int Version);
}
