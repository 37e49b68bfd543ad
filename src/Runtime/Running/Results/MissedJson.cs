using System.Text.Json;
using Gsa.Gen.Constraints;
using Gsa.Gen.Json;

namespace Gsa.Gen.Results;

/// <summary>The members of a result that list its missed constraints. They may be absent, as in what 0.1.0 wrote.</summary>
internal static class MissedJson
{
    private const string Missed = "Missed", Omitted = "MissedOmitted";
    private const string Name = "Name", Element = "Element", Index = "Index", Amount = "Amount";

    public static string[] Members => [Missed, Omitted];

    public static MissedConstraints Read(JsonMembers result, JsonSerializerOptions options)
    {
        JsonElement[] items = result.Find(Missed) is { } list ? JsonValues.Items(list, Missed) : [];
        return items.Length <= MissedConstraints.Capacity
            ? new([.. items.Select(item => ReadOne(item, options))], ReadCount(result.Find(Omitted), Omitted) ?? 0)
            : throw JsonValues.Wrong(result[Missed], Missed, $"an array of at most {MissedConstraints.Capacity}");
    }

    public static void Write(Utf8JsonWriter writer, MissedConstraints missed, JsonSerializerOptions options)
    {
        Member(Missed).WriteStartArray();
        foreach (MissedConstraint constraint in missed)
        {
            writer.WriteStartObject();
            Member(Name).WriteStringValue(constraint.Name);
            if (constraint.Element is { } element)
            {
                JsonValues.WriteInteger(Member(Element), element, options);
            }

            JsonValues.WriteInteger(Member(Index), constraint.Index, options);
            JsonValues.WriteReal(Member(Amount), constraint.Amount, options);
            writer.WriteEndObject();
        }

        writer.WriteEndArray();
        if (missed.Omitted > 0)
        {
            JsonValues.WriteInteger(Member(Omitted), missed.Omitted, options);
        }

        Utf8JsonWriter Member(string name) => JsonValues.WriteName(writer, name, options);
    }

    private static MissedConstraint ReadOne(JsonElement item, JsonSerializerOptions options)
    {
        var members = new JsonMembers(item, "A missed constraint", [Name, Element, Index, Amount], options);
        return new MissedConstraint(
            ReadName(members.Find(Name)),
            ReadCount(members.Find(Element), Element),
            (int)JsonValues.ReadInteger(members[Index], Index, 0, int.MaxValue),
            JsonValues.ReadReal(members[Amount], Amount));
    }

    private static ConstraintName ReadName(JsonElement? name) => name?.ValueKind switch
    {
        null or JsonValueKind.Null => default,
        JsonValueKind.String => ConstraintName.Of(name.Value.GetString()!, isDeclared: false)
            ?? throw new JsonException(ConstraintName.NoRoom),
        _ => throw JsonValues.Wrong(name!.Value, Name, "a string or null"),
    };

    private static int? ReadCount(JsonElement? count, string name) => count is { ValueKind: not JsonValueKind.Null } number
        ? (int)JsonValues.ReadInteger(number, name, 0, int.MaxValue - MissedConstraints.Capacity)
        : null;
}
