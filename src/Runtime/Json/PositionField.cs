using System.ComponentModel;
using System.Text.Json;
using System.Text.Json.Serialization;
using Gsa.Gen.Json;

namespace Gsa.Gen.Kernels;

/// <summary>For generated code: a named parameter, as JSON holds it.</summary>
/// <param name="name">Its property on the position.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class PositionField(string name)
{
    /// <summary>The number of values, if it is a group.</summary>
    public int? Count { get; init; }

    /// <summary>Whether it holds <c>int</c>.</summary>
    public bool IsInteger { get; init; }

    /// <summary>Whether it is a <c>bool</c>.</summary>
    public bool IsBoolean { get; init; }

    /// <summary>An enum's members, in the order that they are numbered.</summary>
    public Enum[]? Members { get; init; }

    internal string Name => name;

    /// <summary>Writes a position as an object with these fields, or as an array if there are none.</summary>
    public static JsonConverter Converter<TPosition>(params PositionField[] fields)
        where TPosition : unmanaged => new PositionConverter<TPosition>(fields);

    internal void Write(Utf8JsonWriter writer, ReadOnlySpan<double> coordinates, JsonSerializerOptions options)
    {
        JsonValues.WriteName(writer, name, options);
        if (Count is not null)
        {
            JsonValues.WriteReals(writer, coordinates, options);
        }
        else if (IsBoolean && !double.IsNaN(coordinates[0]))
        {
            writer.WriteBooleanValue(coordinates[0] == 1);
        }
        else if (Members is not null && !double.IsNaN(coordinates[0]))
        {
            JsonValues.WriteEnum(writer, Members[(int)coordinates[0]], options);
        }
        else
        {
            JsonValues.WriteReal(writer, coordinates[0], options);
        }
    }

    internal void Read(JsonElement element, Span<double> coordinates, JsonSerializerOptions options)
    {
        string path = $"Position.{name}";
        JsonElement[] items = Count is null ? [element] : JsonValues.Items(element, path, Count);
        for (int index = 0; index < items.Length; index++)
        {
            coordinates[index] = ReadOne(items[index], Count is null ? path : $"{path}[{index}]", options);
        }
    }

    /// <summary>Before any evaluation, coordinates of every type are NaN.</summary>
    private double ReadOne(JsonElement element, string path, JsonSerializerOptions options) =>
        JsonValues.IsNaN(element) && (Members is null || JsonValues.FindEnum(element, Members, options) < 0) ? double.NaN
        : Members is not null ? JsonValues.ReadEnum(element, path, Members, options)
        : IsBoolean ? (JsonValues.ReadFlag(element, path) ? 1 : 0)
        : IsInteger ? JsonValues.ReadInteger(element, path, int.MinValue, int.MaxValue)
        : JsonValues.ReadReal(element, path);
}
