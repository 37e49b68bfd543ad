using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Gsa.Gen.Json;

/// <summary>Writes single values so that they read back equal, and says what is wrong with one that cannot be read.</summary>
internal static class JsonValues
{
    private const int MostQuoted = 40;

    public static JsonException Wrong(JsonElement element, string name, string expected)
    {
        string text = element.GetRawText();
        string quoted = text.Length > MostQuoted ? $"{text[..MostQuoted]}…" : text;
        return new JsonException($"{name} must be {expected}, not {quoted}.");
    }

    /// <summary>Returns the writer, ready for the member's value.</summary>
    public static Utf8JsonWriter WriteName(Utf8JsonWriter writer, string name, JsonSerializerOptions options)
    {
        writer.WritePropertyName(JsonMembers.Spell(name, options));
        return writer;
    }

    /// <summary>JSON has no NaN or infinities, so they are the strings that System.Text.Json uses for them.</summary>
    public static void WriteReal(Utf8JsonWriter writer, double value, JsonSerializerOptions options)
    {
        if (double.IsFinite(value) && !QuotesNumbers(options))
        {
            writer.WriteNumberValue(value);
        }
        else
        {
            writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
        }
    }

    public static void WriteReals(Utf8JsonWriter writer, ReadOnlySpan<double> values, JsonSerializerOptions options)
    {
        writer.WriteStartArray();
        foreach (double value in values)
        {
            WriteReal(writer, value, options);
        }

        writer.WriteEndArray();
    }

    public static void WriteInteger(Utf8JsonWriter writer, long value, JsonSerializerOptions options)
    {
        if (QuotesNumbers(options))
        {
            writer.WriteStringValue(value.ToString(CultureInfo.InvariantCulture));
        }
        else
        {
            writer.WriteNumberValue(value);
        }
    }

    /// <summary>As the options write that enum, or as its number where they have no metadata for it.</summary>
    public static void WriteEnum(Utf8JsonWriter writer, Enum value, JsonSerializerOptions options)
    {
        if (options.TryGetTypeInfo(value.GetType(), out JsonTypeInfo? info))
        {
            JsonSerializer.Serialize(writer, value, info);
        }
        else
        {
            writer.WriteNumberValue(NumberOf(value));
        }
    }

    public static bool IsNaN(JsonElement element) => element.ValueKind == JsonValueKind.String && element.ValueEquals("NaN");

    public static double ReadReal(JsonElement element, string name) =>
        double.TryParse(NumberText(element), NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
        && (double.IsFinite(value) || NumberText(element) is "NaN" or "Infinity" or "-Infinity")
            ? value
            : throw Wrong(element, name, "a number, \"NaN\", \"Infinity\" or \"-Infinity\"");

    public static long ReadInteger(JsonElement element, string name, long least, long greatest) =>
        long.TryParse(NumberText(element), NumberStyles.Float, CultureInfo.InvariantCulture, out long value)
        && value >= least && value <= greatest
            ? value
            : throw Wrong(element, name, FormattableString.Invariant($"a whole number from {least} to {greatest}"));

    public static bool ReadFlag(JsonElement element, string name) =>
        element.ValueKind is JsonValueKind.True or JsonValueKind.False
            ? element.GetBoolean()
            : throw Wrong(element, name, "true or false");

    /// <summary>The place of the member, as the options read it, or else by its name or number; −1 if it is none.</summary>
    public static int FindEnum(JsonElement element, Enum[] members, JsonSerializerOptions options)
    {
        if (options.TryGetTypeInfo(members[0].GetType(), out JsonTypeInfo? info))
        {
            try
            {
                return Array.IndexOf(members, element.Deserialize(info));
            }
            catch (JsonException)
            {
                // Other options may have written it, by name.
            }
        }

        string? text = NumberText(element);
        return Array.FindIndex(
            members, member => text == member.ToString() || text == NumberOf(member).ToString(CultureInfo.InvariantCulture));
    }

    public static int ReadEnum(JsonElement element, string name, Enum[] members, JsonSerializerOptions options) =>
        FindEnum(element, members, options) is >= 0 and int place
            ? place
            : throw Wrong(element, name, $"one of {string.Join(", ", members.AsEnumerable())}");

    public static JsonElement[] Items(JsonElement element, string name, int? count = null) =>
        element.ValueKind == JsonValueKind.Array && (count is null || element.GetArrayLength() == count)
            ? [.. element.EnumerateArray()]
            : throw Wrong(element, name, count is null ? "an array" : $"an array of {count}");

    private static decimal NumberOf(Enum value) => Convert.ToDecimal(value, CultureInfo.InvariantCulture);

    private static bool QuotesNumbers(JsonSerializerOptions options) =>
        options.NumberHandling.HasFlag(JsonNumberHandling.WriteAsString);

    private static string? NumberText(JsonElement element) => element.ValueKind switch
    {
        JsonValueKind.Number => element.GetRawText(),
        JsonValueKind.String => element.GetString(),
        _ => null,
    };
}
