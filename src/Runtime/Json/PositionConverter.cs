using System.Runtime.InteropServices;
using System.Text.Json;
using Gsa.Gen.Kernels;

namespace Gsa.Gen.Json;

/// <summary>A generated position, which is its coordinates and nothing else: by name, or as an array if it has none.</summary>
internal sealed class PositionConverter<TPosition>(PositionField[] fields) : ElementConverter<TPosition>
    where TPosition : struct
{
    private IEnumerable<string> Names => fields.Select(one => one.Name);

    public static Span<double> CoordinatesOf(ref TPosition position) =>
        MemoryMarshal.Cast<TPosition, double>(new Span<TPosition>(ref position));

    public override TPosition Read(JsonElement element, JsonSerializerOptions options)
    {
        TPosition position = default;
        Span<double> coordinates = CoordinatesOf(ref position);
        if (fields.Length == 0)
        {
            JsonElement[] items = JsonValues.Items(element, "Position", coordinates.Length);
            for (int d = 0; d < items.Length; d++)
            {
                coordinates[d] = JsonValues.ReadReal(items[d], $"Position[{d}]");
            }

            return position;
        }

        var members = new JsonMembers(element, "Position", Names, options);
        foreach (PositionField field in fields)
        {
            field.Read(members[field.Name], coordinates, options);
            coordinates = coordinates[(field.Count ?? 1)..];
        }

        return position;
    }

    public override void Write(Utf8JsonWriter writer, TPosition value, JsonSerializerOptions options)
    {
        ReadOnlySpan<double> coordinates = CoordinatesOf(ref value);
        if (fields.Length == 0)
        {
            JsonValues.WriteReals(writer, coordinates, options);
            return;
        }

        // Refuses names that could not be told apart when read.
        _ = JsonMembers.BySpelling(Names, options);
        writer.WriteStartObject();
        foreach (PositionField field in fields)
        {
            field.Write(writer, coordinates[..(field.Count ?? 1)], options);
            coordinates = coordinates[(field.Count ?? 1)..];
        }

        writer.WriteEndObject();
    }
}
