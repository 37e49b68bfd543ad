using System.Text.Json;
using System.Text.Json.Serialization;

namespace Gsa.Gen.Json;

/// <summary>The members of an object that is being read, found by the options' rules for names.</summary>
internal sealed class JsonMembers
{
    private readonly Dictionary<string, JsonElement> _found = [];
    private readonly JsonSerializerOptions _options;
    private readonly string _owner;

    /// <param name="element">The object.</param>
    /// <param name="owner">What messages call it.</param>
    /// <param name="names">Its members, as C# spells them.</param>
    /// <param name="options">The rules.</param>
    public JsonMembers(JsonElement element, string owner, IEnumerable<string> names, JsonSerializerOptions options)
    {
        (_owner, _options) = (owner, options);
        if (element.ValueKind != JsonValueKind.Object)
        {
            throw JsonValues.Wrong(element, owner, "an object");
        }

        Dictionary<string, string> bySpelling = BySpelling(names, options);
        foreach (JsonProperty property in element.EnumerateObject())
        {
            string? name = bySpelling.GetValueOrDefault(property.Name) ?? (options.PropertyNameCaseInsensitive
                ? bySpelling.FirstOrDefault(known => known.Key.Equals(property.Name, StringComparison.OrdinalIgnoreCase)).Value
                : null);
            if (name is null && options.UnmappedMemberHandling == JsonUnmappedMemberHandling.Disallow)
            {
                throw new JsonException($"{owner} has the unknown member '{property.Name}'.");
            }

            if (name is not null && !_found.TryAdd(name, property.Value))
            {
                throw new JsonException($"{owner} has '{property.Name}' twice.");
            }
        }
    }

    public JsonElement this[string name] =>
        Find(name) ?? throw new JsonException($"{_owner} has no '{Spell(name, _options)}'.");

    public static string Spell(string name, JsonSerializerOptions options) =>
        options.PropertyNamingPolicy?.ConvertName(name) ?? name;

    /// <exception cref="InvalidOperationException">The naming policy gives two of them one spelling.</exception>
    public static Dictionary<string, string> BySpelling(IEnumerable<string> names, JsonSerializerOptions options)
    {
        Dictionary<string, string> bySpelling = [];
        foreach (string name in names)
        {
            string spelling = Spell(name, options);
            if (!bySpelling.TryAdd(spelling, name))
            {
                throw new InvalidOperationException(
                    $"The naming policy spells both '{bySpelling[spelling]}' and '{name}' as '{spelling}'; rename one of them.");
            }
        }

        return bySpelling;
    }

    public JsonElement? Find(string name) => _found.TryGetValue(name, out JsonElement value) ? value : null;
}
