using System.Text.Json;
using Gsa.Gen.Json;

namespace Gsa.Gen;

/// <summary>Coordinates as an array of any length.</summary>
internal sealed class CoordinatesConverter : ElementConverter<Coordinates>
{
    public override Coordinates Read(JsonElement element, JsonSerializerOptions options) =>
        JsonValues.Items(element, "Position").Select(item => JsonValues.ReadReal(item, "Position")).ToArray();

    public override void Write(Utf8JsonWriter writer, Coordinates value, JsonSerializerOptions options) =>
        JsonValues.WriteReals(writer, value.Span, options);
}
