using System.Text.Json;
using System.Text.Json.Serialization;

namespace Gsa.Gen.Json;

/// <summary>A converter that reads from a parsed value, so that members may come in any order.</summary>
internal abstract class ElementConverter<T> : JsonConverter<T>
{
    public sealed override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        Read(JsonElement.ParseValue(ref reader), options);

    public abstract T Read(JsonElement element, JsonSerializerOptions options);
}
