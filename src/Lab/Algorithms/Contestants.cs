using Gsa.Gen.Lab.Compiling;
using Gsa.Gen.Lab.Studies;

namespace Gsa.Gen.Lab.Algorithms;

/// <summary>Turns what was typed on the command line into contestants.</summary>
internal static class Contestants
{
    /// <summary>A variant's name, or attributes whose first may also be such a name.</summary>
    /// <exception cref="LabException">It names something unknown.</exception>
    public static Contestant Parse(string text)
    {
        string[] parts = text.Split(',', 2);
        Variant? first = Catalogue.FindVariant(parts[0]);
        if (first is not null && parts.Length == 1)
        {
            return new Contestant(first.Name, first.Attribute);
        }

        string spelt = first is null || text.Contains('[', StringComparison.Ordinal) ? text : $"{first.Attribute},{parts[1]}";
        var attributes = AttributeText.Parse(spelt).Select(use => (Text: $"{use}", Type: Known($"{use.Name}"))).ToList();
        string joined = string.Join(", ", attributes.Select(use => use.Text));
        return new Contestant(Label(joined, attributes.Any(use => Catalogue.IsReconstructed(use.Type))), joined);
    }

    /// <summary>The name with more said about it, keeping its warning last.</summary>
    public static string Extend(string name, string more) =>
        name.EndsWith(Catalogue.ReconstructedLabel, StringComparison.Ordinal)
            ? Label(name[..^Catalogue.ReconstructedLabel.Length] + more, isReconstructed: true)
            : name + more;

    private static string Label(string name, bool isReconstructed) =>
        isReconstructed ? name + Catalogue.ReconstructedLabel : name;

    private static Type Known(string name) =>
        Catalogue.Find(name) is { } type
        && (Catalogue.IsVariant(type) || Catalogue.IsComponent(type) || type == typeof(WithoutAttribute))
            ? type
            : throw new LabException($"There is no variant or component '{name}'; see 'gsa list'.");
}
