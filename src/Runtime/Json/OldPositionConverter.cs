using System.Text.Json;
using System.Text.Json.Serialization.Metadata;

namespace Gsa.Gen.Json;

/// <summary>
/// A position that 0.1.0 generated, which does not describe itself. Its public properties are written as that release
/// wrote them, and beside them the coordinates, from which it is read.
/// </summary>
internal sealed class OldPositionConverter<TPosition> : ElementConverter<TPosition>
    where TPosition : struct
{
    private const string Coordinates = "$coordinates";

    private readonly PositionConverter<TPosition> _asArray = new([]);

    public override TPosition Read(JsonElement element, JsonSerializerOptions options) =>
        element.ValueKind == JsonValueKind.Object && element.TryGetProperty(Coordinates, out JsonElement coordinates)
            ? _asArray.Read(coordinates, options)
            : throw JsonValues.Wrong(element, "Position", $"an object with '{Coordinates}'");

    public override void Write(Utf8JsonWriter writer, TPosition value, JsonSerializerOptions options)
    {
        writer.WriteStartObject();
        if (!PositionConverter<TPosition>.CoordinatesOf(ref value).Contains(double.NaN)
            && options.TryGetTypeInfo(typeof(TPosition), out JsonTypeInfo? info))
        {
            foreach (JsonProperty property in JsonSerializer.SerializeToElement(value, info).EnumerateObject())
            {
                property.WriteTo(writer);
            }
        }

        writer.WritePropertyName(Coordinates);
        _asArray.Write(writer, value, options);
        writer.WriteEndObject();
    }
}
